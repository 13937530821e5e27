package org.bladesmith.measure;

import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.mesh.PrincipalFrame;

/**
 * A measured file, with the mesh that a report draws.
 *
 * @param frame in the user's units, with the mass that was asked for
 */
public record Measurement(Body body, PrincipalFrame frame, Sheet sheet) {}
