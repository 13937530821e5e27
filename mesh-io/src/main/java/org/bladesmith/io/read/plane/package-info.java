/** Readers of figures in the plane: WKT and GeoJSON. */
@NullMarked
package org.bladesmith.io.read.plane;

import org.jspecify.annotations.NullMarked;
