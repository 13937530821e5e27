/** Runs the formulas marked {@link org.bladesmith.algebra.Sum} over meshes, in whatever arrays or buffers hold them. */
@NullMarked
package org.bladesmith.algebra.sum;

import org.jspecify.annotations.NullMarked;
