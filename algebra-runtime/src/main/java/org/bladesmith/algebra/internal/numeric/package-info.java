/** Elements on numbers: their storage, and the iterations that take over where a function has no formula. */
@NullMarked
package org.bladesmith.algebra.internal.numeric;

import org.jspecify.annotations.NullMarked;
