/**
 * The formulas of <i>Clean up your Mesh!</i>, each once and for any dimension. The generator lists the
 * sums of each class in another, such as {@code FormulasSums}.
 */
@NullMarked
package org.bladesmith.mesh.formula;

import org.jspecify.annotations.NullMarked;
