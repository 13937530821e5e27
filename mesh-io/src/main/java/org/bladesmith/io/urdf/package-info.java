/** A URDF file's text and tags, the shapes that they describe, and what those shapes add up to. */
@NullMarked
package org.bladesmith.io.urdf;

import org.jspecify.annotations.NullMarked;
