/**
 * Turns facets as files have them into closed, oriented shells, in any dimension and on primitive arrays.
 *
 * <p>A <em>ridge</em> is a facet less one corner: an edge in 3D, a vertex in 2D. A <em>hinge</em> is a ridge less one
 * more. A <em>patch</em> is a set of facets connected by regular ridges, which are used once in each direction.
 * {@link org.bladesmith.mesh.mend.Mender} has the steps in order.
 */
@NullMarked
package org.bladesmith.mesh.mend;

import org.jspecify.annotations.NullMarked;
