package org.bladesmith.generator.processor;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.foreign.Language;
import org.bladesmith.generator.foreign.Library;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.write.KernelWriter;

/** The files in other languages for the formulas of one class: one for each algebra, language and precision. */
final class ForeignKernels {
    private final String owner;
    private final Map<String, Library> files = new LinkedHashMap<>();

    ForeignKernels(String owner) {
        this.owner = owner;
    }

    /**
     * Adds a kernel wherever its annotation says.
     *
     * @param name one that no other kernel of the class has in this algebra
     * @param source the formula's text
     */
    void add(Kernel kernel, TypeSystem types, Operation operation, Result result, String name, String source) {
        String className = KernelWriter.className(owner, types);
        String title = "The kernels of " + owner + ", for " + types.numbers() + ".";
        Set<Library> wanted = new LinkedHashSet<>();
        for (String language : kernel.languages()) {
            for (Precision precision : kernel.floats() ? List.of(Precision.values()) : List.of(Precision.DOUBLE)) {
                Library empty = new Library(Language.named(language, precision), types, className, title);
                wanted.add(files.computeIfAbsent(empty.fileName(), unused -> empty));
            }
        }
        for (Library library : wanted) {
            library.addKernel(name, operation, result, source);
            if (kernel.gradient()) {
                library.addDerivatives(name, operation, result);
            }
        }
    }

    Collection<Library> files() {
        return files.values();
    }
}
