package org.bladesmith.io.robot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pieces of URDF for tests. */
final class Urdf {
    static final String CUBE = shape("0 0 0", "0 0 0", "box size='1 1 1'");

    /** Volume 10, with its centre at (1.25, 1, 0.75). */
    static final String TETRAHEDRON = "v 0 0 0\nv 5 0 0\nv 0 4 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

    private Urdf() {}

    static String shape(String xyz, String rpy, String geometry) {
        return "<collision><origin xyz='" + xyz + "' rpy='" + rpy + "'/><geometry><" + geometry
                + "/></geometry></collision>";
    }

    static String visual(String shape) {
        return shape.replace("collision", "visual");
    }

    static String inertial(String xyz, double mass, double ixx, double iyy, double izz) {
        return "<inertial><origin xyz='" + xyz + "'/><mass value='" + mass + "'/><inertia ixx='" + ixx + "' iyy='" + iyy
                + "' izz='" + izz + "' ixy='0' ixz='0' iyz='0'/></inertial>";
    }

    /** Returns a robot with a link for each content, named by its number. */
    static String robot(String... links) {
        return IntStream.range(0, links.length)
                .mapToObj(i -> "<link name='" + i + "'>" + links[i] + "</link>\n")
                .collect(Collectors.joining("", "<robot name='r'>\n", "</robot>\n"));
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }
}
