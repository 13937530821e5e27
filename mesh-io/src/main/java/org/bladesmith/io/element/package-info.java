/** Mesh generators' elements, of first and second order, and how they are cut into simplices. */
@NullMarked
package org.bladesmith.io.element;

import org.jspecify.annotations.NullMarked;
