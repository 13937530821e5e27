/** Readers of files that place copies of meshes in a scene: glTF, 3MF and COLLADA. */
@NullMarked
package org.bladesmith.io.read.scene;

import org.jspecify.annotations.NullMarked;
