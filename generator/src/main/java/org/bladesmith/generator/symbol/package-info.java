/** Multivectors whose coefficients are expressions. A formula run on them leaves its arithmetic in the graph. */
@NullMarked
package org.bladesmith.generator.symbol;

import org.jspecify.annotations.NullMarked;
