/** The user's code as the processor can get at it, under any compiler: source files and class files. */
@NullMarked
package org.bladesmith.generator.code;

import org.jspecify.annotations.NullMarked;
