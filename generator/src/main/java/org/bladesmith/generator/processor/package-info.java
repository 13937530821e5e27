/** Reads the annotations, and loads the formulas of the compilation that is under way. */
@NullMarked
package org.bladesmith.generator.processor;

import org.jspecify.annotations.NullMarked;
