/** Recognises a file by its content, and hands it to a reader in one of the packages below. */
@NullMarked
package org.bladesmith.io.read;

import org.jspecify.annotations.NullMarked;
