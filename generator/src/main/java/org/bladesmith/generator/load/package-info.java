/** Compiles the files that formulas need, while their module is still being compiled. */
@NullMarked
package org.bladesmith.generator.load;

import org.jspecify.annotations.NullMarked;
