package org.bladesmith.algebra.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads the library that the build put beside a class of sums. Without it, the sums use their Java loops.
 *
 * <p>A library picks AVX-512, AVX2 or the baseline when it runs. It checks every index, and holds the caller's arrays
 * for one chunk of cells at a time.
 */
public final class Natives {
    /** From this release on, Java warns of code that loads a library unless it was given {@code --enable-native-access}. */
    private static final int RESTRICTING_JAVA = 24;

    private Natives() {}

    /** Returns the name that a library has on this system, and on no other. */
    public static String fileName(String library) {
        String system = System.getProperty("os.name") + "-" + System.getProperty("os.arch");
        return System.mapLibraryName(
                library + "-" + system.toLowerCase(Locale.ROOT).replace(" ", ""));
    }

    /**
     * Loads a library if there is one for this system, the owner's module may, and {@code -Dbladesmith.native=false} does
     * not forbid it. The owner passes both functions, since Java judges them by their caller.
     */
    public static boolean load(
            Class<?> owner,
            Function<String, @Nullable InputStream> resources,
            String library,
            Consumer<String> loader) {
        if ("false".equals(System.getProperty("bladesmith.native")) || !isAllowed(owner.getModule())) {
            return false;
        }
        try (InputStream bytes = resources.apply(fileName(library))) {
            if (bytes == null) {
                return false;
            }
            Path copy = Files.createTempFile("bladesmith", System.mapLibraryName(""));
            copy.toFile().deleteOnExit();
            loader.accept(
                    Files.write(copy, bytes.readAllBytes()).toAbsolutePath().toString());
            return true;
        } catch (IOException | LinkageError unfit) {
            return false;
        }
    }

    private static boolean isAllowed(Module module) {
        try {
            return Runtime.version().feature() < RESTRICTING_JAVA
                    || (Boolean) Module.class.getMethod("isNativeAccessEnabled").invoke(module);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
