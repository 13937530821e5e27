/** The products and involutions that every element has. */
@NullMarked
package org.bladesmith.algebra.ring;

import org.jspecify.annotations.NullMarked;
