/**
 * Compiles the files that formulas need, while their module is still being compiled.
 *
 * <p>A formula's file may use the kernels that are about to be made, so it is compiled as a {@code Draft} without them.
 */
@NullMarked
package org.bladesmith.generator.load;

import org.jspecify.annotations.NullMarked;
