package org.bladesmith.generator.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Compiles the C of sums to a library for this JVM, with the command in {@code CC} or else {@code cc}. */
final class CCompiler {
    /** The processor option that asks for that. */
    static final String OPTION = "bladesmith.native";

    private static final List<String> FLAGS =
            List.of("-O3", "-fno-math-errno", "-ffp-contract=fast", "-shared", "-fPIC", "-DBLADESMITH_JNI");

    private CCompiler() {}

    /** Returns the library's bytes, or throws with what the compiler said. */
    static byte[] compile(String source) throws IOException {
        String compiler = Objects.requireNonNullElse(System.getenv("CC"), "cc");
        List<String> command = new ArrayList<>(List.of(compiler.strip().split("\\s+")));
        command.addAll(FLAGS);
        try (Stream<Path> headers = Files.walk(Path.of(System.getProperty("java.home"), "include"), 1)) {
            headers.filter(Files::isDirectory).forEach(folder -> command.add("-I" + folder));
        }
        Path file = Files.writeString(Files.createTempFile("bladesmith", ".c"), source);
        Path library = Files.createTempFile("bladesmith", ".so");
        command.addAll(List.of("-o", library.toString(), file.toString(), "-lm"));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(output);
            }
            return Files.readAllBytes(library);
        } catch (IOException e) {
            throw new IOException(
                    "-A" + OPTION + " needs gcc or clang, as cc or named in CC, but " + compiler + " failed: "
                            + e.getMessage(),
                    e);
        } finally {
            Files.deleteIfExists(file);
            Files.deleteIfExists(library);
        }
    }
}
