/** Basis blades, their products, and the primitives that numbers and symbols share. Not for users: it may change. */
@NullMarked
package org.bladesmith.algebra.internal;

import org.jspecify.annotations.NullMarked;
