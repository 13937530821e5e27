/** The reader of COLLADA. */
@NullMarked
package org.bladesmith.io.read.collada;

import org.jspecify.annotations.NullMarked;
