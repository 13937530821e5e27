/** Turns formulas into specialised Java, C and GLSL. The subpackages are the stages, as docs/architecture.md lists. */
@NullMarked
package org.bladesmith.generator;

import org.jspecify.annotations.NullMarked;
