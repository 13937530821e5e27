package org.bladesmith.benchmarks.opponents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The cone formula in C, compiled for this processor and called on the Java arrays themselves. */
public final class NativeCone {
    private NativeCone() {}

    /** Compiles and loads {@code cone.c}. Returns false where there is no C compiler, or no JNI header. */
    public static boolean load() throws IOException, InterruptedException {
        Path headers = Path.of(System.getProperty("java.home"), "include");
        if (!Files.isDirectory(headers)) {
            return false;
        }
        Path folder = Files.createTempDirectory("bladesmith-cone");
        Path source = folder.resolve("cone.c");
        Path library = folder.resolve(System.mapLibraryName("cone"));
        Stream.of(folder, source, library).forEach(path -> path.toFile().deleteOnExit());
        try (InputStream text = Objects.requireNonNull(NativeCone.class.getResourceAsStream("/cone.c"))) {
            Files.copy(text, source);
        }
        List<String> command = new ArrayList<>(List.of("cc", "-O3", "-march=native", "-shared", "-fPIC"));
        try (Stream<Path> folders = Files.walk(headers, 1)) {
            folders.filter(Files::isDirectory).forEach(include -> command.add("-I" + include));
        }
        command.addAll(List.of("-o", library.toString(), source.toString()));
        try {
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                return false;
            }
        } catch (IOException noCompiler) {
            return false;
        }
        System.load(library.toString());
        return true;
    }

    /** Returns the integrals in the order of {@link Cones}. */
    public static double[] integrals(double[] coordinates, int[] indices) {
        double[] sums = new double[10];
        sum(coordinates, indices, sums);
        return Cones.scaled(3, sums);
    }

    private static native void sum(double[] coordinates, int[] indices, double[] out);
}
