package org.bladesmith.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.write.TypeWriter;

/** Writes an algebra's sources to a folder, for the command line. Builds use the annotations instead. */
public final class Generator {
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
        Path folder = Files.createDirectories(root.resolve(types.packageName().replace('.', '/')));
        Path staging = Files.createTempDirectory(folder, ".bladesmith");
        TypeWriter writer = new TypeWriter(types, vectors);
        List<String> names = new ArrayList<>();
        try {
            for (Shape shape : types.shapes()) {
                String name = shape.name() + ".java";
                names.add(name);
                Files.writeString(staging.resolve(name), writer.write(shape).toString());
            }
            for (String name : names) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (String name : names) {
                Files.deleteIfExists(staging.resolve(name));
            }
            Files.delete(staging);
        }
        return names.stream().map(folder::resolve).toList();
    }
}
