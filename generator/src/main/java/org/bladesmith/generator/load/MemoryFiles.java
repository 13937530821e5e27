package org.bladesmith.generator.load;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Javac;

/** Gives the compiler the JDK and some class files, and keeps what it writes, without touching the disk. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, ClassFile> classPath;
    private final Map<String, ClassFile> written = new HashMap<>();

    MemoryFiles(Map<String, ClassFile> classPath) {
        super(Javac.files());
        this.classPath = classPath;
    }

    /** Returns the compiled classes, by binary name. */
    Map<String, ClassFile> written() {
        return written;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        return classPath.keySet().stream()
                .filter(name -> kinds.contains(JavaFileObject.Kind.CLASS)
                        && name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(packageName))
                .<JavaFileObject>map(MemoryClass::new)
                .toList();
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof MemoryClass ? file.getName() : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new MemoryClass(className);
    }

    private final class MemoryClass extends SimpleJavaFileObject {
        private final String name;

        MemoryClass(String name) {
            super(URI.create("memory:///class"), Kind.CLASS);
            this.name = name;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public InputStream openInputStream() throws IOException {
            ClassFile file = classPath.get(name);
            return file == null ? super.openInputStream() : new ByteArrayInputStream(file.bytes());
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    written.put(name, new ClassFile(toByteArray()));
                }
            };
        }
    }
}
