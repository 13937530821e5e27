/** Readers of files that place copies of meshes in a scene: glTF and 3MF. */
@NullMarked
package org.bladesmith.io.read.scene;

import org.jspecify.annotations.NullMarked;
