/** Hand-written code, as fast as we can make it, for the generated code to beat. */
@NullMarked
package org.bladesmith.benchmarks.opponents;

import org.jspecify.annotations.NullMarked;
