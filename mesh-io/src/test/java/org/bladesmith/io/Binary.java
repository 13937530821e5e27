package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.bytes;
import static org.bladesmith.io.Reading.gzip;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the bytes of a binary file. */
final class Binary {
    private final ByteBuffer buffer;

    Binary(ByteOrder order) {
        buffer = ByteBuffer.allocate(1 << 14).order(order);
    }

    static Binary little() {
        return new Binary(ByteOrder.LITTLE_ENDIAN);
    }

    Binary text(String text) {
        return raw(bytes(text));
    }

    Binary raw(byte[] bytes) {
        buffer.put(bytes);
        return this;
    }

    /** Appends numbers, with the types taken in turn from the letters b, s, i, l, f and d. */
    Binary put(String types, double... numbers) {
        for (int i = 0; i < numbers.length; i++) {
            switch (types.charAt(i % types.length())) {
                case 'b' -> buffer.put((byte) numbers[i]);
                case 's' -> buffer.putShort((short) numbers[i]);
                case 'i' -> buffer.putInt((int) numbers[i]);
                case 'l' -> buffer.putLong((long) numbers[i]);
                case 'f' -> buffer.putFloat((float) numbers[i]);
                default -> buffer.putDouble(numbers[i]);
            }
        }
        return this;
    }

    byte[] done() {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }
}
