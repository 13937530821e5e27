/** Finds the solid that a mesh means: the packages below this one repair a boundary and unite its bodies. */
@NullMarked
package org.bladesmith.mesh.solid;

import org.jspecify.annotations.NullMarked;
