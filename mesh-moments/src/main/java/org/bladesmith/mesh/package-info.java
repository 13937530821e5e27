/**
 * Simplicial complexes in any dimension, and their magnitude, centre of mass and inertia.
 *
 * <p>Far from the origin large terms would cancel, so sums use edges, and an apex in the middle of the body's box. They
 * are taken again from the centre of mass if that is over two radii of gyration away. Long sums would drift, so they
 * are added in blocks, and by Kahan's method where bodies lie far apart. The inertia's diagonal is built by adding
 * only, so that a thin rod's least moment is no difference of large ones.
 */
@NullMarked
package org.bladesmith.mesh;

import org.jspecify.annotations.NullMarked;
