package org.bladesmith.mesh.solid.winding;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.solid.winding.Samples.Sample;
import org.bladesmith.mesh.tools.Vectors;

/** Checks what mending guessed against the winding number of the surface as it was given. */
public final class Doubt {
    private static final int SAMPLES = 128;

    /** A place is sure to be material where the winding number is within this of 1, and empty within this of 0. */
    private static final double SURE = 0.25;

    /** On a flat sheet the winding number is 0, between a half behind it and minus a half in front. */
    private static final double SHEET = 0.1;

    /** A place is left to another sample that is this much nearer, so that it does not count twice. */
    private static final double NEARER = 0.8;

    private Doubt() {}

    /** Tells whether the winding number hardly passes one half on either side of a surface, so that it encloses little. */
    public static boolean isSheet(Facets surface) {
        Samples samples =
                new Samples(surface, IntStream.range(0, surface.count()).toArray(), magnitude -> magnitude);
        WindingNumber winding = new WindingNumber(surface);
        double sum = 0;
        for (int i = 0; i < SAMPLES / 4; i++) {
            Sample sample = samples.next();
            double step = 1e-3 * surface.width(sample.facet());
            sum += (winding.at(sample.at(step)) + winding.at(sample.at(-step))) / 2;
        }
        return Math.abs(sum) < SHEET * SAMPLES / 4;
    }

    /**
     * Returns the volume that could be missing from a solid or be too much in it, whichever is more. It is measured
     * along the normals of the guesses, as far as the winding number does not bear the solid out.
     *
     * @param guesses the caps that were invented, and then, turned, the sheets that were left out
     * @param united whether layers of material count once
     */
    public static double volume(Facets closed, Facets guesses, int capCount, boolean united) {
        double power = 1.0 / (closed.d - 1);
        Samples samples = new Samples(
                guesses, IntStream.range(0, guesses.count()).toArray(), area -> area * Math.pow(area, power));
        WindingNumber invented = new WindingNumber(guesses);
        Interior interior = new Interior(closed);
        double[] volumes = new double[2];
        List<Sample> all = Stream.generate(samples::next)
                .limit(samples.total() > 0 ? SAMPLES : 0)
                .toList();
        for (Sample sample : all) {
            double area = samples.total() / SAMPLES / Math.pow(guesses.magnitude(new int[] {sample.facet()}), power);
            double first = guesses.width(sample.facet()) / 4 * Math.pow(2, -samples.random.nextDouble());
            for (int side = -1; side <= 1; side += 2) {
                for (double from = 0, to = first; to > from; from = to, to *= 2) {
                    double[] point = sample.at(side * (from + to) / 2);
                    double layers = interior.winding(point);
                    double winding = layers - invented.at(point);
                    double missing = united ? material(winding) - material(layers) : winding - layers;
                    if (!(sample.facet() < capCount ? Math.abs(missing) > SURE : layers == 0 && missing > 0.5)
                            || isNear(all, point, NEARER * (from + to) / 2)) {
                        break;
                    }
                    volumes[missing > 0 ? 0 : 1] += area * (to - from);
                }
            }
        }
        return Math.max(volumes[0], volumes[1]);
    }

    private static boolean isNear(List<Sample> samples, double[] point, double distance) {
        return samples.stream().anyMatch(other -> Vectors.norm(Vectors.difference(other.point(), point)) < distance);
    }

    private static double material(double winding) {
        return Math.max(0, Math.min(1, winding));
    }
}
