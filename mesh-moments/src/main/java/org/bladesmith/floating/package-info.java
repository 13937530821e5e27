/**
 * How a body floats, in 2D and 3D: the attitude that it settles into, and the arm that rights it when it is held at a
 * roll. Start from {@link org.bladesmith.floating.FloatingBody}.
 */
@NullMarked
package org.bladesmith.floating;

import org.jspecify.annotations.NullMarked;
