package org.bladesmith.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small meshes as text, with known moments. */
final class Meshes {
    static final Path EXAMPLES = Path.of("..", "examples");

    /** Volume 10, with its centre at (1.25, 1, 0.75). */
    static final String TETRAHEDRON = "v 0 0 0\nv 5 0 0\nv 0 4 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

    static final double[] TETRAHEDRON_INERTIA = {9.375, 2.5, 1.875, 2.5, 12.75, 1.5, 1.875, 1.5, 15.375};

    /** A 4 by 2 rectangle, by its edges. */
    static final String RECTANGLE = "{\"vertices\": [[0,0],[4,0],[4,2],[0,2]], \"cells\": [[0,1],[1,2],[2,3],[3,0]]}";

    static final String SHEET = "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 0 1 0\nf 1 2 3 4\n";

    private Meshes() {}

    static String box(double x, double y, double z) {
        return openBox(0, x, y, z) + "f -4 -3 -1 -2\n";
    }

    /** Returns a box with no top, from {@code left} along x. Its indices are relative, so boxes can be joined. */
    static String openBox(double left, double x, double y, double z) {
        StringBuilder obj = new StringBuilder();
        for (int corner = 0; corner < 8; corner++) {
            obj.append("v " + (left + x * (corner & 1)) + " " + y * (corner >> 1 & 1) + " " + z * (corner >> 2) + "\n");
        }
        return obj + "f -8 -6 -5 -7\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
    }

    static Path write(Path folder, String name, String content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
