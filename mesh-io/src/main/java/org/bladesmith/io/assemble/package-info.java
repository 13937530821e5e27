/** From a file's vertices, faces, rings and scenes to one simplicial complex. */
@NullMarked
package org.bladesmith.io.assemble;

import org.jspecify.annotations.NullMarked;
