package org.bladesmith.release;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.MomentAccumulator;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.sum.Encoding;
import org.bladesmith.mesh.sum.Portion;

/** An object that a release stored, read back now, beside the figures that the release itself gave for it. */
record StoredForm(String label, Object object, List<Double> recorded) {
    /** Stores moments and accumulators for every kind of cell, serialised and as bytes, and a finding, in the file named. */
    public static void main(String[] arguments) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
            Random random = new Random(1);
            for (int d : new int[] {2, 3, 4, 6}) {
                for (int k = 0; k <= d; k++) {
                    int vertices = 3 * (k + 1);
                    Complex cells = Complex.of(
                            d,
                            k,
                            random.doubles((long) vertices * d, 1, 4).toArray(),
                            IntStream.range(0, vertices).toArray());
                    Moments moments = Moments.of(cells, new double[] {1, 2.5, 7.8})
                            .carrying(
                                    Moments.ofPoint(random.doubles(d).toArray()).withMass(3));
                    MomentAccumulator accumulator = new MomentAccumulator(d, k).add(cells);
                    String kind = "d = " + d + ", k = " + k;
                    write(out, "moments, " + kind, moments);
                    write(out, "bytes of moments, " + kind, moments.toBytes());
                    write(out, "accumulator, " + kind, accumulator);
                    write(out, "bytes of an accumulator, " + kind, accumulator.toBytes());
                }
            }
            try {
                Solid.strict(Complex.of(2, 1, new double[] {0, 0, 9, 0, 9, 9, 0, 1}, new int[] {0, 1, 1, 2, 2, 3}));
            } catch (InvalidMeshException e) {
                write(out, "the finding of a hole", e.finding());
            }
            out.writeObject(null);
        }
    }

    static List<StoredForm> read(Path file) throws IOException, ClassNotFoundException {
        List<StoredForm> forms = new ArrayList<>();
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            while (in.readObject() instanceof String label) {
                forms.add(new StoredForm(
                        label,
                        in.readObject(),
                        Arrays.stream((double[]) in.readObject()).boxed().toList()));
            }
        }
        return forms;
    }

    /** Returns figures that between them depend on all that an object stores. */
    static double[] figures(Object stored) {
        if (stored instanceof byte[] bytes) {
            return figures(bytes[0] == 'M' ? Moments.fromBytes(bytes) : MomentAccumulator.fromBytes(bytes));
        }
        if (stored instanceof Finding finding) {
            return join(
                    new double[] {finding.kind() == Finding.Kind.HOLE ? 1 : 0, finding.magnitude()},
                    finding.place(),
                    Arrays.stream(finding.cells()).asDoubleStream().toArray());
        }
        if (stored instanceof MomentAccumulator accumulator) {
            Moments cells = accumulator.moments();
            return cells.cellDimension() == cells.dimension() - 1
                    ? join(figures(cells), new double[] {accumulator.gapMagnitude()}, figures(cones(accumulator)))
                    : figures(cells);
        }
        Moments moments = (Moments) stored;
        return join(
                new double[] {moments.dimension(), moments.cellDimension(), moments.magnitude(), moments.mass()},
                moments.centerOfMass(),
                join(moments.secondMoment()),
                join(moments.withDensity(2).secondMoment()));
    }

    /** The stored facets are open, so {@code enclosed()} refuses to give their cones. */
    private static Moments cones(MomentAccumulator facets) {
        Distribution cones = Portion.of(Encoding.read(Encoding.Kind.ACCUMULATOR, facets.toBytes()))
                .cones();
        int d = cones.apex.length;
        return Moments.fromBytes(
                new Encoding(Encoding.Kind.MOMENTS, d, List.of(cones, cones, Distribution.zero(d)), new double[0])
                        .toBytes());
    }

    private static void write(ObjectOutputStream out, String label, Object stored) throws IOException {
        out.writeObject(label);
        out.writeObject(stored);
        out.writeObject(figures(stored));
    }

    private static double[] join(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(DoubleStream::of).toArray();
    }
}
