/** Turns a graph into instructions, and those into the statements of any language that has a dialect. */
@NullMarked
package org.bladesmith.generator.emit;

import org.jspecify.annotations.NullMarked;
