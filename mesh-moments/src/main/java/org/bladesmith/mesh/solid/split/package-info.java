/** Splits one facet into convex parts along the facets that meet it, and counts the layers that lie in each part. */
@NullMarked
package org.bladesmith.mesh.solid.split;

import org.jspecify.annotations.NullMarked;
