/** JSON and XML as tokens and values, within the limits, and with errors that name the line. */
@NullMarked
package org.bladesmith.io.markup;

import org.jspecify.annotations.NullMarked;
