/** From a name on the command line to a body: finding files, reading and placing them, and mending what they hold. */
@NullMarked
package org.bladesmith.measure.input;

import org.jspecify.annotations.NullMarked;
