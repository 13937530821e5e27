/** Checks that what a formula reads besides its parameters is the same at build time as at run time. */
@NullMarked
package org.bladesmith.generator.state;

import org.jspecify.annotations.NullMarked;
