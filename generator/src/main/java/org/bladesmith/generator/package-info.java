/** Turns formulas into specialised Java. The subpackages are the stages: graph, symbol, model, emit, write, processor. */
@NullMarked
package org.bladesmith.generator;

import org.jspecify.annotations.NullMarked;
