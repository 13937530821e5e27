package org.bladesmith.generator.code;

import com.sun.source.util.JavacTask;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.bladesmith.generator.model.RequestException;

/** The JDK's compiler, which the processor runs for itself, whichever compiler runs the processor. */
public final class Javac {
    /** Every error is wanted at once, and no method may stand for a string concatenation. */
    private static final List<String> OPTIONS = List.of(
            "-proc:none", "-nowarn", "-Xmaxerrs", "100000", "-XDshould-stop.ifError=FLOW", "-XDstringConcat=inline");

    private Javac() {}

    /** Returns a file manager, which holds nothing open until it is asked for a class. */
    public static JavaFileManager files() {
        return compiler().getStandardFileManager(null, null, null);
    }

    public static JavacTask task(
            JavaFileManager files, DiagnosticListener<JavaFileObject> listener, List<JavaFileObject> sources) {
        return (JavacTask) compiler().getTask(Writer.nullWriter(), files, listener, OPTIONS, null, sources);
    }

    /** Returns a source file that is only in memory. */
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

    private static JavaCompiler compiler() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new RequestException("the generator needs the JDK's compiler to run a formula; build on a JDK");
        }
        return compiler;
    }
}
