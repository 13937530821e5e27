/** Makes the boundaries of convex bodies in any dimension: boxes, and the hulls of points. */
@NullMarked
package org.bladesmith.mesh.convex;

import org.jspecify.annotations.NullMarked;
