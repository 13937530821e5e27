/**
 * Geometric signs that are never wrong. Each is first computed in doubles with a bound on the error, and only where
 * that leaves it in doubt, again in integers of any length.
 */
@NullMarked
package org.bladesmith.mesh.solid.exact;

import org.jspecify.annotations.NullMarked;
