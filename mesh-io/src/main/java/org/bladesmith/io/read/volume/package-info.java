/** Readers of mesh generators' files, whose cells may fill a volume: Gmsh, VTK and Medit. */
@NullMarked
package org.bladesmith.io.read.volume;

import org.jspecify.annotations.NullMarked;
