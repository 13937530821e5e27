/**
 * Finds the winding number on both sides of every part of closed facets, in any dimension. It gives the union beyond 3D,
 * and closes the sections of a union.
 */
@NullMarked
package org.bladesmith.mesh.solid.overlay;

import org.jspecify.annotations.NullMarked;
