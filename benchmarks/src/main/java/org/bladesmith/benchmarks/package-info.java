/** JMH benchmarks. {@link org.bladesmith.benchmarks.Ratios} runs them and prints the ratios. */
@NullMarked
package org.bladesmith.benchmarks;

import org.jspecify.annotations.NullMarked;
