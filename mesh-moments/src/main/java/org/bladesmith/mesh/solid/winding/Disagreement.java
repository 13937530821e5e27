package org.bladesmith.mesh.solid.winding;

import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.solid.winding.Samples.Sample;
import org.bladesmith.mesh.tools.Vectors;

/** Checks what mending guessed against the winding number of the surface as it was given. */
public final class Disagreement {
    private static final int SAMPLES = 128;

    /** A place is sure to be material where the winding number is within this of 1, and empty within this of 0. */
    private static final double SURE = 0.25;

    /** A place is left to another sample that is this much nearer, so that it does not count twice. */
    private static final double NEARER = 0.8;

    private Disagreement() {}

    /**
     * Returns the volume that could be missing from a solid or be too much in it, whichever is more. It is measured
     * along the normals of the guesses, as far as the winding number does not bear the solid out.
     *
     * @param guesses the caps that were invented, and then, turned, the facets that were left out or turned
     * @param united whether layers of material count once
     */
    public static double volume(Facets closed, Facets guesses, int capCount, boolean united) {
        double power = 1.0 / (closed.d - 1);
        Samples samples = new Samples(guesses, area -> area * Math.pow(area, power));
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
                    if (!(sample.facet() < capCount ? Math.abs(missing) > SURE : layers <= 0 && winding - layers > 0.5)
                            || isNear(all, point, NEARER * (from + to) / 2)) {
                        break;
                    }
                    volumes[winding > layers ? 0 : 1] += area * (to - from);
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
