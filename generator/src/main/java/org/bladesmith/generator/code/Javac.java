package org.bladesmith.generator.code;

import com.sun.source.util.JavacTask;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.bladesmith.generator.model.RequestException;

/** The JDK's compiler, which the processor runs for itself, whichever compiler runs the processor. It uses no disk. */
public final class Javac extends ForwardingJavaFileManager<JavaFileManager> {
    /** Every error is wanted at once, and no method may stand for a string concatenation. */
    private static final List<String> OPTIONS = List.of(
            "-proc:none", "-nowarn", "-Xmaxerrs", "100000", "-XDshould-stop.ifError=FLOW", "-XDstringConcat=inline");

    /** What the compiler sees besides the JDK, by binary name. */
    public final Map<String, ClassFile> classPath = new HashMap<>();

    /** What it wrote. */
    public final Map<String, ClassFile> written = new HashMap<>();

    public Javac() {
        super(compiler().getStandardFileManager(null, null, null));
    }

    /** Returns a source file. */
    public static JavaFileObject file(String fileName, String text) {
        URI uri = URI.create("memory:///" + URLEncoder.encode(fileName, StandardCharsets.UTF_8));
        return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.contains("-");
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    public JavacTask task(List<JavaFileObject> sources, DiagnosticListener<JavaFileObject> listener) {
        return (JavacTask) compiler().getTask(Writer.nullWriter(), this, listener, OPTIONS, null, sources);
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        return location != StandardLocation.CLASS_PATH
                ? super.list(location, packageName, kinds, recurse)
                : classPath.keySet().stream()
                        .filter(name -> name.substring(0, Math.max(0, name.lastIndexOf('.')))
                                .equals(packageName))
                        .<JavaFileObject>map(MemoryClass::new)
                        .toList();
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof MemoryClass ours ? ours.name : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location to, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new MemoryClass(name);
    }

    private static JavaCompiler compiler() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new RequestException("the generator needs the JDK's compiler to run a formula; build on a JDK");
        }
        return compiler;
    }

    private final class MemoryClass extends SimpleJavaFileObject {
        private final String name;

        MemoryClass(String name) {
            super(URI.create("memory:///class"), Kind.CLASS);
            this.name = name;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(Objects.requireNonNull(classPath.get(name)).bytes);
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
