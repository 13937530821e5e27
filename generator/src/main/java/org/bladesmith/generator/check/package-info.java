/** Compares a program with its formula on numbers, before any code is written. */
@NullMarked
package org.bladesmith.generator.check;

import org.jspecify.annotations.NullMarked;
