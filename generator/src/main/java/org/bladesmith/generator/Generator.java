package org.bladesmith.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.generator.foreign.AlgebraLibrary;
import org.bladesmith.generator.foreign.Language;
import org.bladesmith.generator.foreign.Library;
import org.bladesmith.generator.graph.Precision;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.write.TypeWriter;

/** Writes an algebra's sources to a folder, for the command line. Builds use the annotations instead. */
public final class Generator {
    /** A file in another language, and the functions that it lacks because they have no straight-line formula. */
    public record Translation(Path file, List<String> leftOut) {}

    private final TypeSystem types;

    /**
     * Checks a request, whose parts are those of {@link org.bladesmith.algebra.GenerateAlgebra}.
     *
     * @throws IllegalArgumentException with a message for the user, if it is wrong or too large
     */
    public Generator(
            Algebra<Multivector> algebra,
            String packageName,
            List<Integer> grades,
            List<String> types,
            List<Map.Entry<String, List<String>>> sparse) {
        this.types = new Request(algebra, packageName, grades, types, sparse).resolve();
    }

    /**
     * Writes a file for each type, in the package's folder under {@code root}, and returns their paths. No file is
     * replaced until all are written.
     *
     * @param vectors whether batch forms get Vector API code, which needs the incubator module to compile
     */
    public List<Path> write(Path root, boolean vectors) throws IOException {
        TypeWriter writer = new TypeWriter(types, vectors);
        Map<String, Supplier<String>> files = new LinkedHashMap<>();
        for (Shape shape : types.shapes()) {
            files.put(shape.name() + ".java", () -> writer.write(shape).toString());
        }
        return write(root.resolve(types.packageName().replace('.', '/')), files);
    }

    /**
     * Writes the whole algebra as one file in another language.
     *
     * @param floats whether to compute in single precision, where the language has a choice
     * @throws IllegalArgumentException with a message for the user, if there is no such language
     */
    public Translation write(Path folder, String language, boolean floats) throws IOException {
        Library library =
                AlgebraLibrary.of(Language.named(language, floats ? Precision.SINGLE : Precision.DOUBLE), types);
        return new Translation(
                write(folder, Map.of(library.fileName(), library::text)).get(0), library.leftOut());
    }

    private static List<Path> write(Path folder, Map<String, Supplier<String>> files) throws IOException {
        Path staging = Files.createTempDirectory(Files.createDirectories(folder), ".bladesmith");
        try {
            for (Map.Entry<String, Supplier<String>> file : files.entrySet()) {
                Files.writeString(
                        staging.resolve(file.getKey()), file.getValue().get());
            }
            for (String name : files.keySet()) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(staging.resolve(name));
            }
            Files.delete(staging);
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }
}
