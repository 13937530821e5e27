/** Turns a graph with ports into the plan of a loop. Every decision and cost constant about loops is here. */
@NullMarked
package org.bladesmith.generator.loop;

import org.jspecify.annotations.NullMarked;
