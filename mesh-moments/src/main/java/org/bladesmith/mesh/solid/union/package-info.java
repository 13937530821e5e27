/**
 * Finds the surface of the solid that overlapping shells make, in two and three dimensions, with no tolerance.
 *
 * <p>Each facet that meets others is split into parts where they cross it. The winding number in front of each part
 * and behind it is then counted, and a part is kept where it has material on just one side.
 * {@link org.bladesmith.mesh.solid.union.Union} has the steps in order.
 */
@NullMarked
package org.bladesmith.mesh.solid.union;

import org.jspecify.annotations.NullMarked;
