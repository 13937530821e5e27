/**
 * The formulas of <i>Clean up your Mesh!</i>, each once and for any dimension. {@link
 * org.bladesmith.mesh.formula.Summand} finds the kernels that the generator makes of them.
 */
@NullMarked
package org.bladesmith.mesh.formula;

import org.jspecify.annotations.NullMarked;
