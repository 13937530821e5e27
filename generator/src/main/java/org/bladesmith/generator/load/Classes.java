package org.bladesmith.generator.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.ParsedFile;

/** The bytecode of the user's classes and libraries. A source file is compiled when one of its classes is asked for. */
public final class Classes {
    public final Codebase codebase;

    private final Map<ParsedFile, Excerpt> excerpts = new HashMap<>();

    public Classes(Codebase codebase) {
        this.codebase = codebase;
    }

    /** Returns a class, unless it is the JDK's or the algebra's. */
    public Optional<ClassFile> find(String name) {
        String dotted = name.replace('/', '.');
        if (dotted.startsWith(Missing.CLASS)) {
            return excerpts.values().stream()
                    .flatMap(excerpt -> Stream.ofNullable(excerpt.javac.written.get(dotted)))
                    .findAny();
        } else if (Codebase.isRuntime(name) || name.startsWith("[")) {
            return Optional.empty();
        }
        return excerpt(name).map(excerpt -> excerpt.javac.written.get(dotted)).or(() -> codebase.classFile(name));
    }

    /** Returns a class and its supertypes, as far as they can be found. */
    public List<ClassFile> lineage(String name) {
        List<ClassFile> lineage = new ArrayList<>();
        find(name).ifPresent(file -> {
            lineage.add(file);
            file.supertypes().forEach(supertype -> lineage.addAll(lineage(supertype)));
        });
        return lineage;
    }

    /** Returns the names in the code that had to be left out of a class's file. */
    public List<Mention> mentions(String name) {
        return excerpt(name).map(excerpt -> excerpt.home.mentions).orElse(List.of());
    }

    /** Returns a class whose source was {@linkplain Codebase#assume assumed}, as the source declares it. */
    public TypeElement declaration(String name) throws IOException {
        return excerpt(name).orElseThrow().declaration(name);
    }

    private Optional<Excerpt> excerpt(String name) {
        return codebase.source(name)
                .map(source -> excerpts.computeIfAbsent(source, file -> new Excerpt(codebase, file)));
    }
}
