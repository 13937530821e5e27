/** A writer for each format. */
@NullMarked
package org.bladesmith.io.write;

import org.jspecify.annotations.NullMarked;
