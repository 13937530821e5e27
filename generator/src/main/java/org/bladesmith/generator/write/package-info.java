/** Assembles emitted statements into methods and classes. */
@NullMarked
package org.bladesmith.generator.write;

import org.jspecify.annotations.NullMarked;
