/** Writes algebras and kernels in languages other than Java. Each language is one subclass of {@code Language}. */
@NullMarked
package org.bladesmith.generator.foreign;

import org.jspecify.annotations.NullMarked;
