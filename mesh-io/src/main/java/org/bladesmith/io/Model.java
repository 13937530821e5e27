package org.bladesmith.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.bladesmith.io.assemble.Polygons;
import org.bladesmith.io.globe.Flattening;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Solid;
import org.jspecify.annotations.Nullable;

/** What a mesh file holds. Immutable. */
public final class Model {
    private final Complex complex;
    private final @Nullable LengthUnit unit;
    private final int upAxis;
    private final boolean yUp;
    private final List<Path> files;
    private final List<String> warnings;
    private final List<String> repairs;
    private final List<Finding.Kind> findings;
    private final double uncertainty;
    private final @Nullable Geography geography;
    private final @Nullable Model asLengths;

    private Model(
            Complex complex,
            @Nullable LengthUnit unit,
            List<String> warnings,
            Source source,
            @Nullable Geography geography,
            @Nullable Model asLengths) {
        this.complex = complex;
        this.unit = unit;
        this.upAxis = source.upAxis();
        this.yUp = source.isYUp();
        this.files = source.others();
        this.warnings = List.copyOf(warnings);
        this.repairs = source.repairs();
        this.findings = source.kinds();
        double doubt = source.takeDoubt();
        this.uncertainty = doubt == 0 ? 0 : share(doubt, complex);
        this.geography = geography;
        this.asLengths = asLengths;
    }

    private static double share(double volume, Complex complex) {
        try {
            return volume / Solid.of(complex).moments().magnitude();
        } catch (InvalidMeshException noSolid) {
            return 1;
        }
    }

    /** Degrees, and a unit that has no name, which COLLADA allows, are converted to metres. */
    static Model of(Complex complex, Source source) throws FormatException {
        LengthUnit unit = LengthUnit.ofMeters(source.unit());
        if (unit == null && !Double.isNaN(source.unit())) {
            source.addDoubt(source.takeDoubt() * Math.pow(source.unit(), 3));
            try {
                return new Model(
                        complex.scaled(source.unit()), LengthUnit.METER, source.warnings(), source, null, null);
            } catch (IllegalArgumentException e) {
                throw source.error("in metres, a coordinate is not finite");
            }
        }
        Model plain = new Model(with(complex, source.unmeasured()), unit, source.warnings(), source, null, null);
        Source.Degrees degrees = source.degrees();
        if (degrees == null) {
            return plain;
        }
        Flattening flat = new Flattening(degrees.figure(), degrees.firsts());
        List<String> warnings = flat.wraps ? source.warningsBut("rings") : source.warnings();
        warnings.addAll(flat.warnings);
        Complex map = flat.complex;
        if (!degrees.firsts().isEmpty()) {
            Polygons cut = new Polygons(source, map, flat.outlines, degrees.firsts());
            warnings.addAll(flat.wraps ? cut.warnings : List.of());
            map = cut.edges(source);
        }
        map = with(map, flat.meters(source.unmeasured()));
        return new Model(map, LengthUnit.METER, warnings, source, new Geography(flat.chart), plain);
    }

    /** Adds vertices in 2D that no cell uses. */
    private static Complex with(Complex figure, double[] places) {
        return places.length == 0
                ? figure
                : Complex.wrap(
                        2,
                        figure.cellDimension(),
                        DoubleStream.concat(DoubleStream.of(figure.coordinates()), DoubleStream.of(places))
                                .toArray(),
                        figure.indices());
    }

    /** Returns the file's cells of the highest dimension, placed by its scene and in its own unit. Never empty. */
    public Complex complex() {
        return complex;
    }

    /** Returns the unit of the coordinates, if the format states one, as 3MF, glTF and COLLADA do. */
    public Optional<LengthUnit> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns where the model lies, if its file has longitudes and latitudes. The complex is then in metres. */
    public Optional<Geography> geography() {
        return Optional.ofNullable(geography);
    }

    /** Returns the model with the file's own numbers taken as lengths, even if they could be longitudes and latitudes. */
    public Model asLengths() {
        return asLengths == null ? this : asLengths;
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

    /** Returns those of the {@link #warnings} that tell of a repair. A 3MF's object is mended before it is cut. */
    public List<String> repairs() {
        return repairs;
    }

    /** Returns the kinds of fault that the {@link #warnings} tell of. The complex may no longer show them. */
    public List<Finding.Kind> findings() {
        return findings;
    }

    /**
     * Returns by what share of itself the volume could be off through the {@link #repairs}. The complex no longer shows
     * those, so this adds to {@link Solid#uncertainty}.
     */
    public double uncertainty() {
        return uncertainty;
    }

    @Override
    public String toString() {
        return unit == null ? complex.toString() : complex + ", in " + unit.symbol();
    }
}
