/** Scalar expressions as a graph that simplifies while it is built. */
@NullMarked
package org.bladesmith.generator.graph;

import org.jspecify.annotations.NullMarked;
