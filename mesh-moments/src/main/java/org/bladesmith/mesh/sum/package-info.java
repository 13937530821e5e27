/** Runs kernels over cells, in a fixed order and about a nearby apex, and holds, merges and stores what they sum. */
@NullMarked
package org.bladesmith.mesh.sum;

import org.jspecify.annotations.NullMarked;
