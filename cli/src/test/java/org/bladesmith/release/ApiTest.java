package org.bladesmith.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison itself tells a break from an addition. */
class ApiTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface T { void a(); } | interface T { void a(); void b(); } | now demands b()
            interface T {} | interface T extends Runnable {} | now demands run()
            interface T { default void a() {} } | interface T { void a(); } | now demands a()
            @interface T {} | @interface T { int a(); } | now demands a()
            class T { public int a() { return 0; } } | class T { public long a() { return 0; } } | lost: int a()
            class T { public void a() {} } | class T { void a() {} } | lost: void a()
            class T { public void a(int... i) {} } | class T { public void a(int[] i) {} } | lost: void a(int[]...)
            class T { public void a() {} } | class T { public void a() throws Exception {} } | lost: void a()
            class T { public static final int A = 1; } | class T { public static final int A = 2; } | A = 1
            class T {} | final class T {} | lost: can be extended
            class T implements Cloneable {} | class T {} | lost: is a java.lang.Cloneable
            enum T { A, B } | enum T { A } | lost: static T B
            interface T { void a(); } | interface T { default void a() {} default void b() {} } |
            @interface T {} | @interface T { int a() default 0; } |
            final class T { public void a() {} } | final class T implements U {} interface U { default void a() {} } |
            """)
    void aChangeIsJudged(String before, String after, String expected) throws IOException, ClassNotFoundException {
        String breaks = String.join("\n", Api.breaks(api("before", before), api("after", after)));
        if (expected == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).contains(expected);
        }
    }

    private Set<String> api(String version, String declaration) throws IOException, ClassNotFoundException {
        Path classes = Files.createDirectory(folder.resolve(version));
        Path source = Files.writeString(classes.resolve("T.java"), "package org.bladesmith.t; public " + declaration);
        String[] arguments = {"-proc:none", "-cp", classes.toString(), "-d", classes.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return Api.of(loader.loadClass("org.bladesmith.t.T"));
        }
    }
}
