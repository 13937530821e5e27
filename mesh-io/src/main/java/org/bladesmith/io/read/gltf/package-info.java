/** The reader of glTF and GLB. */
@NullMarked
package org.bladesmith.io.read.gltf;

import org.jspecify.annotations.NullMarked;
