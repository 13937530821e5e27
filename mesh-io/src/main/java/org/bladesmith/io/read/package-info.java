/** A reader for each format, and the choice among them. */
@NullMarked
package org.bladesmith.io.read;

import org.jspecify.annotations.NullMarked;
