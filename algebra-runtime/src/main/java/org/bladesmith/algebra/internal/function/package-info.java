/** Inverse, normalisation, root, exponential and logarithm as straight-line formulas, for numbers and symbols alike. */
@NullMarked
package org.bladesmith.algebra.internal.function;

import org.jspecify.annotations.NullMarked;
