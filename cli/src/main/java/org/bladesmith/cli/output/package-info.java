/** A result as a {@link org.bladesmith.cli.output.Sheet} of figures, and the formats it is printed in. */
@NullMarked
package org.bladesmith.cli.output;

import org.jspecify.annotations.NullMarked;
