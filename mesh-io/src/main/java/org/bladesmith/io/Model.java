package org.bladesmith.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** What a mesh file holds. Immutable. */
public final class Model {
    private final Complex complex;
    private final @Nullable LengthUnit unit;
    private final int upAxis;
    private final boolean yUp;
    private final List<Path> files;
    private final List<String> warnings;

    /** A unit that has no name, which COLLADA allows, is converted to metres. */
    Model(Complex complex, Source source) throws FormatException {
        LengthUnit named = LengthUnit.ofMeters(source.unit());
        boolean converts = named == null && !Double.isNaN(source.unit());
        try {
            this.complex = converts ? complex.scaled(source.unit()) : complex;
        } catch (IllegalArgumentException e) {
            throw source.error("in metres, a coordinate is not finite");
        }
        this.unit = converts ? LengthUnit.METER : named;
        this.upAxis = source.upAxis();
        this.yUp = source.isYUp();
        this.files = source.others();
        this.warnings = List.copyOf(source.warnings());
    }

    /** Returns the file's cells of the highest dimension, placed by its scene and in its own unit. Never empty. */
    public Complex complex() {
        return complex;
    }

    /** Returns the unit of the coordinates, if the format states one, as 3MF, glTF and COLLADA do. */
    public Optional<LengthUnit> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns the unit vector that points up: y in glTF, z in 3MF, and a COLLADA file's {@code up_axis}. */
    public Optional<double[]> up() {
        if (upAxis < 0) {
            return Optional.empty();
        }
        double[] up = new double[3];
        up[upAxis] = 1;
        return Optional.of(up);
    }

    /** Tells whether the format itself prescribes that y points up, as only glTF does. */
    public boolean isYUp() {
        return yUp;
    }

    /** Returns the other files on disk that were read for this one: a glTF model's buffers. */
    public List<Path> files() {
        return files;
    }

    /** Returns a sentence for each thing that the reader left out or had to decide. A clean file has none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return unit == null ? complex.toString() : complex + ", in " + unit.symbol();
    }
}
