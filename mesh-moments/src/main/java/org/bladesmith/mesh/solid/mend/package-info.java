/**
 * Turns facets as files have them into closed shells that face the right way, in any dimension. {@link
 * org.bladesmith.mesh.solid.mend.Mender} has the steps in order.
 */
@NullMarked
package org.bladesmith.mesh.solid.mend;

import org.jspecify.annotations.NullMarked;
