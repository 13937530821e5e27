/** Multivectors whose coefficients are expressions. A formula run on them leaves its arithmetic in the graph. */
@NullMarked
package org.bladesmith.algebra.internal.symbol;

import org.jspecify.annotations.NullMarked;
