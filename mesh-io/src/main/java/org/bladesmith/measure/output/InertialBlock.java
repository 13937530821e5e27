package org.bladesmith.measure.output;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.io.urdf.InertialElement;

/** The {@code <inertial>} blocks of simulators' files, for a body in 3D. */
public final class InertialBlock {
    /** The values of {@code --format} that print one. */
    public static final List<String> FORMATS = List.of("urdf", "sdf", "mjcf");

    /** The warning that the block also carries as a comment, since it is pasted far from any terminal. */
    public static final String NO_MASS = "this is no real mass or inertia: a density of 1 is assumed";

    private static final String SDF = """
            <inertial>
              <pose>%s 0 0 0</pose>
              <mass>%s</mass>
              <inertia>
                <ixx>%s</ixx>
                <ixy>%s</ixy>
                <ixz>%s</ixz>
                <iyy>%s</iyy>
                <iyz>%s</iyz>
                <izz>%s</izz>
              </inertia>
            </inertial>
            """;

    private InertialBlock() {}

    /** Returns the block, after a comment with the file's name if it is to be {@code named}. */
    static String block(String format, Sheet sheet, boolean named) {
        String center = spaced(sheet.numbers("centerOfMass"));
        String mass = Digits.exact(sheet.number("mass"));
        double[][] inertia = sheet.figure("inertia").rows;
        sheet.figure("inertia").requireFinite();
        String block = switch (format) {
            case "urdf" ->
                new InertialElement(sheet.number("mass"), sheet.numbers("centerOfMass"), inertia).toXml("\n", "  ")
                        + "\n";
            case "sdf" -> sdf(center, mass, inertia);
            default -> principal(center, mass, sheet);
        };
        if (sheet.sentences().stream().anyMatch(warning -> warning.startsWith(NO_MASS))) {
            block = block.replaceFirst("\n", " <!-- " + NO_MASS + " -->\n");
        }
        return named ? comment(sheet.file()) + block : block;
    }

    private static String sdf(String center, String mass, double[][] inertia) {
        return SDF.formatted(
                center,
                mass,
                Digits.exact(inertia[0][0]),
                Digits.exact(inertia[0][1]),
                Digits.exact(inertia[0][2]),
                Digits.exact(inertia[1][1]),
                Digits.exact(inertia[1][2]),
                Digits.exact(inertia[2][2]));
    }

    /** MuJoCo wants the frame's orientation in the body, which is the reverse of the rotor that aligns the body. */
    private static String principal(String center, String mass, Sheet sheet) {
        Multivector rotor = Algebra.of(3, 0, 1)
                .parse(Objects.requireNonNull(sheet.figure("rotor").text()));
        String quaternion =
                spaced(rotor.scalar(), rotor.coefficient("e23"), rotor.coefficient("e31"), rotor.coefficient("e12"));
        return "<inertial pos=\"" + center + "\" quat=\"" + quaternion + "\" mass=\"" + mass + "\" diaginertia=\""
                + spaced(triangular(sheet.numbers("principalMoments"))) + "\"/>\n";
    }

    /**
     * A flat body has A + B = C, and a rod has A = 0 too. Rounding may fall on either side, and MuJoCo allows none, so
     * the moments are moved back to where the inequalities hold as doubles.
     */
    private static double[] triangular(double[] ascending) {
        double a = Math.max(0, ascending[0]);
        double b = Math.max(a, ascending[1]);
        return new double[] {a, b, Math.min(Math.max(b, ascending[2]), a + b)};
    }

    private static String spaced(double... values) {
        StringJoiner text = new StringJoiner(" ");
        for (double value : values) {
            text.add(Digits.exact(value));
        }
        return text.toString();
    }

    /** A comment may not hold two hyphens in a row, and in ASCII it suits a document of any encoding. */
    private static String comment(String text) {
        return "<!-- " + JsonText.string(text).replace("--", "-" + Text.escape('-')) + " -->\n";
    }
}
