/** Flat faces for a rim in 3D: which planes it lies in, and the triangles that fill each. */
@NullMarked
package org.bladesmith.mesh.solid.polygon;

import org.jspecify.annotations.NullMarked;
