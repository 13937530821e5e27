/** What the user typed: options, and values with their units, lists and ranges. */
@NullMarked
package org.bladesmith.measure.options;

import org.jspecify.annotations.NullMarked;
