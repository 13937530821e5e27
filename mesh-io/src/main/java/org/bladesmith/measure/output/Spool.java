package org.bladesmith.measure.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows of text that wait to be printed. Past a megabyte they wait in a temporary file, not on the heap. */
final class Spool {
    private static final int MOST_BYTES_HELD = 1 << 20;

    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long rows;

    void add(List<String> row) throws IOException {
        DataOutputStream out = new DataOutputStream(held);
        out.writeInt(row.size());
        for (String cell : row) {
            byte[] bytes = cell.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        rows++;
        if (held.size() > MOST_BYTES_HELD) {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("bladesmith", ".rows"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            held.writeTo(Channels.newOutputStream(file));
            held.reset();
        }
    }

    /** Hands out the rows in their order. This can be done once. */
    void drain(Consumer<List<String>> consumer) throws IOException {
        InputStream early = file == null ? InputStream.nullInputStream() : Channels.newInputStream(file.position(0));
        InputStream all = new SequenceInputStream(early, new ByteArrayInputStream(held.toByteArray()));
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(all))) {
            for (; rows > 0; rows--) {
                List<String> row = new ArrayList<>();
                for (int cells = in.readInt(); cells > 0; cells--) {
                    row.add(new String(in.readNBytes(in.readInt()), UTF_8));
                }
                consumer.accept(row);
            }
        }
    }
}
