/** A result as a {@link org.bladesmith.measure.output.Sheet} of figures, and the formats it is printed in. */
@NullMarked
package org.bladesmith.measure.output;

import org.jspecify.annotations.NullMarked;
