/** Readers of plain polygon meshes: STL, OBJ, PLY and OFF. */
@NullMarked
package org.bladesmith.io.read.surface;

import org.jspecify.annotations.NullMarked;
