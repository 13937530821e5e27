/** Spells programs in Java, with JavaPoet: one number at a time, or for the Vector API. */
@NullMarked
package org.bladesmith.generator.jvm;

import org.jspecify.annotations.NullMarked;
