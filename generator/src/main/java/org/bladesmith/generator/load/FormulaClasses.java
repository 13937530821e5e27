package org.bladesmith.generator.load;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;

/** Loads a compiled excerpt, and the user's libraries. It shares only the JDK and the algebra with the generator. */
final class FormulaClasses extends ClassLoader {
    private final Codebase codebase;
    private final Map<String, ClassFile> compiled;
    private final Set<String> used = new TreeSet<>();

    FormulaClasses(Codebase codebase, Map<String, ClassFile> compiled) {
        super(ClassLoader.getPlatformClassLoader());
        this.codebase = codebase;
        this.compiled = compiled;
    }

    /** Returns the bytecode of one of the user's classes. */
    Optional<ClassFile> file(String name) {
        if (Codebase.isRuntime(name)) {
            return Optional.empty();
        }
        Optional<ClassFile> file = Optional.ofNullable(compiled.get(name)).or(() -> codebase.classFile(name));
        file.ifPresent(found -> used.add(name));
        return file;
    }

    /** Returns the user's classes that were loaded or looked at. */
    Set<String> used() {
        return used;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (Codebase.isRuntime(name)) {
            return Element.class.getClassLoader().loadClass(name);
        }
        byte[] bytes =
                file(name).orElseThrow(() -> new ClassNotFoundException(name)).bytes();
        return defineClass(name, bytes, 0, bytes.length);
    }
}
