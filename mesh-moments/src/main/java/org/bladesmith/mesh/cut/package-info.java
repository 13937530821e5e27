/**
 * Cuts a closed boundary by a hyperplane: which facets are wet, how the crossed ones split, and the tree that spares
 * most of them a visit. Every loop here serves all dimensions; what is summed over facets comes from {@link
 * org.bladesmith.mesh.cut.CutKernels}.
 */
@NullMarked
package org.bladesmith.mesh.cut;

import org.jspecify.annotations.NullMarked;
