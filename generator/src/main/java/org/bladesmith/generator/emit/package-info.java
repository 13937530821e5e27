/** Turns a graph into statements, in scalar Java or for the Vector API. */
@NullMarked
package org.bladesmith.generator.emit;

import org.jspecify.annotations.NullMarked;
