package org.bladesmith.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Text that ships inside the program. */
public final class Resources {
    private Resources() {}

    /** Returns the UTF-8 resource at a path from the root of the class path. */
    public static String text(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream("/" + path)) {
            if (stream == null) {
                throw new IllegalStateException("the program was built without " + path);
            }
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a version that the build has recorded: that of {@code bladesmith} or of {@code three}. */
    public static String version(String name) {
        Properties versions = new Properties();
        try {
            versions.load(new StringReader(text("org/bladesmith/cli/versions.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return versions.getProperty(name, "unknown");
    }
}
