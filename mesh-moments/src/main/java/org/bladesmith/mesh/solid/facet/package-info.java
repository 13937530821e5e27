/** The facets of closed shells in two and three dimensions, with exact answers to which way one faces and whether two meet. */
@NullMarked
package org.bladesmith.mesh.solid.facet;

import org.jspecify.annotations.NullMarked;
