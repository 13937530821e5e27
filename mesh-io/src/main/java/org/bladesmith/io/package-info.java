/** Mesh files in and out. Start at {@link org.bladesmith.io.MeshFiles}. */
@NullMarked
package org.bladesmith.io;

import org.jspecify.annotations.NullMarked;
