/** Lists, sets and trees on primitive arrays, one of each kind, and a parallel loop. They know nothing of meshes. */
@NullMarked
package org.bladesmith.mesh.tools;

import org.jspecify.annotations.NullMarked;
