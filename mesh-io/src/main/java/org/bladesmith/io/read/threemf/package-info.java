/** The reader of 3MF. */
@NullMarked
package org.bladesmith.io.read.threemf;

import org.jspecify.annotations.NullMarked;
