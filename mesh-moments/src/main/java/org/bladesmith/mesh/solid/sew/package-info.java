/**
 * Works out which facets belong together where a mesh is not a plain closed surface: which are copies, which face the
 * wrong way, which hang on it as fins, and which rims stay open.
 *
 * <p>A <em>sheet</em> is a set of patches that are sewn together. A <em>junction</em> is a ridge with three or more
 * facets. A <em>hinge</em> is a ridge less one corner.
 */
@NullMarked
package org.bladesmith.mesh.solid.sew;

import org.jspecify.annotations.NullMarked;
