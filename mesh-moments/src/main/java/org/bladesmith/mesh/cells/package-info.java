/**
 * Simplices on primitive arrays, and how they meet: which vertices coincide, and which cells share a face.
 *
 * <p>A <em>facet</em> is a cell of d vertices in d dimensions. A <em>ridge</em> is a facet less one corner: an edge in
 * 3D, a vertex in 2D. A <em>patch</em> is a set of facets connected by regular ridges, which are used once in each
 * direction.
 */
@NullMarked
package org.bladesmith.mesh.cells;

import org.jspecify.annotations.NullMarked;
