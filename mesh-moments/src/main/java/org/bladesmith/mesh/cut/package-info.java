/**
 * Cuts a closed boundary by a hyperplane: which facets are wet, how the crossed ones split, and the tree that spares
 * most of them a visit. Every loop here serves all dimensions.
 */
@NullMarked
package org.bladesmith.mesh.cut;

import org.jspecify.annotations.NullMarked;
