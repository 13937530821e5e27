/**
 * Measures the links of a URDF robot, checks the inertia that they state, and writes the right one. Start at
 * {@link org.bladesmith.io.robot.RobotReader}.
 */
@NullMarked
package org.bladesmith.io.robot;

import org.jspecify.annotations.NullMarked;
