/**
 * The generalised winding number, and what it decides where a surface has no exact reading: which way loose panels face,
 * where the surface runs between their rims, and how much volume is in doubt.
 */
@NullMarked
package org.bladesmith.mesh.solid.winding;

import org.jspecify.annotations.NullMarked;
