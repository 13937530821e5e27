package org.bladesmith.io.urdf;

import java.util.Arrays;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.write.Numerals;
import org.bladesmith.mesh.tools.Vectors;
import org.bladesmith.pga3.Direction;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Point;

/** What an {@code <inertial>} element says, in the frame of its link. It need not be possible for a body. */
public final class InertialElement {
    private static final String AXES = "xyz";

    private final double mass;
    private final double[] center;
    private final double[][] inertia;

    /** Keeps the arrays, and takes the tensor about the centre. */
    public InertialElement(double mass, double[] center, double[][] inertia) {
        this.mass = mass;
        this.center = center;
        this.inertia = inertia;
    }

    /** Returns an element's mass. */
    public static double mass(Tag inertial) throws MeshFormatException {
        return inertial.child("mass").numbers("value", 1)[0];
    }

    /** Reads an element. A product of inertia that it leaves out is 0. */
    public static InertialElement read(Tag inertial) throws MeshFormatException {
        Tag tensor = inertial.child("inertia");
        Motor origin = inertial.origin();
        double[][] axes = new double[3][];
        Arrays.setAll(
                axes,
                i -> origin.apply(new Direction(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0))
                        .toArray());
        double[][] inertia = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                String key = key(Math.min(i, j), Math.max(i, j));
                double entry = (i == j ? tensor.numbers(key, 1) : tensor.numbers(key, 1, 0))[0];
                for (int row = 0; row < 3; row++) {
                    Vectors.addTo(inertia[row], entry * axes[i][row], axes[j]);
                }
            }
        }
        for (int row = 1; row < 3; row++) {
            for (int column = 0; column < row; column++) {
                inertia[row][column] = inertia[column][row];
            }
        }
        double[] center = origin.apply(new Point(0, 0, 0)).toArray();
        if (!Vectors.isFinite(center) || !Arrays.stream(inertia).allMatch(Vectors::isFinite)) {
            throw inertial.error("the numbers in <inertial> are too large for double precision");
        }
        return new InertialElement(mass(inertial), center, inertia);
    }

    public double mass() {
        return mass;
    }

    /** Returns a copy of the centre. */
    public double[] center() {
        return center.clone();
    }

    /** Returns a copy of the tensor. */
    public double[][] inertia() {
        return Arrays.stream(inertia).map(double[]::clone).toArray(double[][]::new);
    }

    /**
     * Returns the element, in digits that read back to the same numbers.
     *
     * @param lineStart the line break and indentation before its end tag
     * @param step the further indentation of its children
     */
    public String toXml(String lineStart, String step) {
        String inner = lineStart + step;
        StringBuilder xml = new StringBuilder("<inertial>");
        xml.append(inner + "<origin xyz=\"" + Numerals.exact(center[0]) + " " + Numerals.exact(center[1]) + " "
                + Numerals.exact(center[2]) + "\" rpy=\"0 0 0\"/>");
        xml.append(inner + "<mass value=\"" + Numerals.exact(mass) + "\"/>" + inner + "<inertia");
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                xml.append(" " + key(i, j) + "=\"" + Numerals.exact(inertia[i][j]) + "\"");
            }
        }
        return xml + "/>" + lineStart + "</inertial>";
    }

    private static String key(int i, int j) {
        return "i" + AXES.charAt(i) + AXES.charAt(j);
    }
}
