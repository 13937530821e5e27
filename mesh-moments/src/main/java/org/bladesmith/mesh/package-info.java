/** Simplicial complexes in any dimension, and their magnitude, centre of mass and inertia. */
@NullMarked
package org.bladesmith.mesh;

import org.jspecify.annotations.NullMarked;
