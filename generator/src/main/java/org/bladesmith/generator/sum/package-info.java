/** Writes the loops that add a formula up over the cells of a mesh, and the methods that call them. */
@NullMarked
package org.bladesmith.generator.sum;

import org.jspecify.annotations.NullMarked;
