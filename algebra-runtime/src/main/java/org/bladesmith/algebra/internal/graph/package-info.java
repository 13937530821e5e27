/** Scalar expressions as a graph that simplifies while it is built. */
@NullMarked
package org.bladesmith.algebra.internal.graph;

import org.jspecify.annotations.NullMarked;
