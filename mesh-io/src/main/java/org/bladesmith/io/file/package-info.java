/** Writes a file whole or not at all. */
@NullMarked
package org.bladesmith.io.file;

import org.jspecify.annotations.NullMarked;
