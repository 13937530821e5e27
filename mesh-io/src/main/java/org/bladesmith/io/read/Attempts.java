package org.bladesmith.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.RecordStyle;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;

/**
 * Reads a file with one record to a line. If that does not fit, and the format does not care about lines, the file is
 * read again in each other {@link RecordStyle}. One is accepted only if it uses up the file exactly.
 */
public final class Attempts {
    /** Opens the file at its start. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public record Result(Complex complex, Source source) {}

    private final Function<RecordStyle, Source> sources;
    private final Opener opener;
    private final long length;

    /** Takes what makes a new source for each attempt. */
    public Attempts(Function<RecordStyle, Source> sources, Opener opener, long length) {
        this.sources = sources;
        this.opener = opener;
        this.length = length;
    }

    public Result read() throws IOException {
        Source source = sources.apply(RecordStyle.LINES);
        try {
            Result result = read(source);
            return source.layoutIsDoubtful() ? readOtherwise(source).orElse(result) : result;
        } catch (FormatException e) {
            return readOtherwise(source).orElseThrow(() -> e);
        }
    }

    private Optional<Result> readOtherwise(Source first) {
        for (RecordStyle layout :
                first.layoutMatters() ? List.of(RecordStyle.FREE, RecordStyle.FACE_LINES) : List.<RecordStyle>of()) {
            try {
                Result result = read(sources.apply(layout));
                if (!result.source.layoutIsDoubtful()) {
                    return Optional.of(result);
                }
            } catch (IOException e) {
                // The first attempt's outcome stands, since it assumed what nearly all files do.
            }
        }
        return Optional.empty();
    }

    private Result read(Source source) throws IOException {
        try (InputStream stream = opener.open()) {
            return new Result(Readers.read(source.unpacker().stored(new ByteInput(source, stream, length))), source);
        }
    }
}
