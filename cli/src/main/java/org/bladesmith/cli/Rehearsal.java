package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.mesh.Complex;

/** Goes through the usual commands in silence, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final double[] CORNERS = {0, 0, 0, 5, 0, 0, 0, 4, 0, 0, 0, 3};
    private static final Complex CLOSED = Complex.of(3, 2, CORNERS, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3});
    private static final Complex OPEN = Complex.of(3, 2, CORNERS, new int[] {0, 2, 1, 0, 3, 1, 1, 2, 3});

    /** Two tetrahedra that overlap. */
    private static final Complex PAIR = Complex.of(
            3, 2, new double[] {0, 0, 0, 5, 0, 0, 0, 4, 0, 0, 0, 3, 1, 1, 0, 6, 1, 1, 1, 5, 1, 1, 1, 4}, new int[] {
                0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3, 4, 6, 5, 4, 5, 7, 4, 7, 6, 5, 6, 7
            });

    private Rehearsal() {}

    /** Exits with status 0 if every command succeeded. */
    public static void main(String[] args) throws IOException {
        System.exit(run());
    }

    static int run() throws IOException {
        Terminal.system();
        Path folder = Files.createTempDirectory("bladesmith");
        folder.toFile().deleteOnExit();
        return rehearse(CLOSED, folder.resolve("a.stl"), "measure", "--unit=mm", "--density=2")
                | rehearse(PAIR, folder.resolve("a.stl"), "measure")
                | rehearse(OPEN, folder.resolve("a.obj"), "measure", "--format=json")
                | rehearse(CLOSED, folder.resolve("a.json"), "measure", "--shell", "--format=csv")
                | rehearse(CLOSED, folder.resolve("a.ply"), "measure", "--mass=1", "--format=urdf")
                | rehearse(CLOSED, folder.resolve("a.stl"), "tank", "--fill=0.5")
                | rehearse(CLOSED, folder.resolve("a.stl"), "tank", "--steps=2", "--roll=5");
    }

    private static int rehearse(Complex mesh, Path file, String... command) throws IOException {
        List<String> args = new ArrayList<>(List.of(command));
        args.add(file.toString());
        OutputStream nowhere = OutputStream.nullOutputStream();
        file.toFile().deleteOnExit();
        MeshFiles.write(mesh, file);
        return Main.run(args, new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UTF_8));
    }
}
