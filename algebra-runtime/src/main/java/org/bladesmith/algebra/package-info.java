/** The generic interface for formulas, its numeric implementation, and the generator's annotations. */
@NullMarked
package org.bladesmith.algebra;

import org.jspecify.annotations.NullMarked;
