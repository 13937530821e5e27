/**
 * Turns facets as files have them into closed shells that face the right way, in any dimension. {@link
 * org.bladesmith.mesh.mend.Mender} has the steps in order.
 */
@NullMarked
package org.bladesmith.mesh.mend;

import org.jspecify.annotations.NullMarked;
