package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;

/** Reads files from memory, and checks what comes out. */
final class Reading {
    private Reading() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    static Model read(String name, byte[] content) throws IOException {
        return MeshFiles.read(new ByteArrayInputStream(content), name);
    }

    static Model read(String name, String content) throws IOException {
        return read(name, bytes(content));
    }

    /** Measures a boundary as it is oriented, so that a body inside out is negative. */
    static Moments measure(Model model) {
        Complex complex = model.complex();
        return complex.cellDimension() == complex.dimension() - 1 ? Moments.enclosedBy(complex) : Moments.of(complex);
    }

    /** Checks for the tetrahedron of {@link Samples}, with no warning. */
    static void assertTetrahedron(Model model) {
        assertThat(measure(model).magnitude()).isCloseTo(11, within(1e-13));
        assertThat(measure(model).centerOfMass()).containsExactly(new double[] {1.375, 1, 0.75}, within(1e-14));
        assertThat(model.warnings()).isEmpty();
    }

    static void assertRefused(String name, byte[] content, String... parts) {
        assertThatThrownBy(() -> read(name, content))
                .isInstanceOf(MeshFormatException.class)
                .hasMessageStartingWith(name + ":")
                .hasMessageContainingAll(parts);
    }

    static void assertRefused(String name, String content, String... parts) {
        assertRefused(name, bytes(content), parts);
    }
}
