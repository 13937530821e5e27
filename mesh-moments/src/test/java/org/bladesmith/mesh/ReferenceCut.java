package org.bladesmith.mesh;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A cut in 70 digits that shares nothing with the library's: it splits the cells that fill the solid, edge by edge,
 * until none crosses the plane, and measures the wet ones by Gram determinants.
 */
final class ReferenceCut {
    private static final MathContext DIGITS = new MathContext(70);

    /** A body's magnitude, and its first and second moments about the origin. */
    final class Body {
        private BigDecimal magnitude = ZERO;
        private final BigDecimal[] first = vector(d, i -> ZERO);
        private final BigDecimal[] second = vector(d * d, i -> ZERO);

        private void add(List<BigDecimal[]> simplex) {
            int n = simplex.size();
            BigDecimal m = magnitudeOf(simplex);
            BigDecimal[] s = vector(d, i -> sum(n, v -> simplex.get(v)[i]));
            magnitude = magnitude.add(m, DIGITS);
            Arrays.setAll(first, i -> first[i].add(over(m.multiply(s[i]), n), DIGITS));
            Arrays.setAll(second, at -> {
                BigDecimal squares = sum(n, v -> simplex.get(v)[at / d].multiply(simplex.get(v)[at % d]));
                return second[at].add(over(m.multiply(squares.add(s[at / d].multiply(s[at % d]))), n * (n + 1)));
            });
        }

        double magnitude() {
            return magnitude.doubleValue();
        }

        Reference moments() {
            BigDecimal[] center = vector(d, i -> first[i].divide(magnitude, DIGITS));
            double[][] central = new double[d][];
            Arrays.setAll(
                    central, i -> doubles(vector(d, j -> second[i * d + j].subtract(first[i].multiply(center[j])))));
            return new Reference(magnitude(), doubles(center), central);
        }
    }

    final Body fluid;
    final Body surface;
    final Body wetted;

    private final int d;

    ReferenceCut(Complex cells, double[] up, double level) {
        d = cells.dimension();
        fluid = new Body();
        surface = new Body();
        wetted = new Body();
        forWetPieces(cells, up, level, piece -> {
            fluid.add(piece);
            List<BigDecimal[]> inPlane =
                    piece.stream().filter(v -> v[d].signum() == 0).toList();
            if (inPlane.size() == d) {
                surface.add(inPlane);
            }
        });
        forWetPieces(cells.boundary(), up, level, wetted::add);
    }

    /** A vertex is its coordinates, then its height. */
    private void forWetPieces(Complex complex, double[] up, double level, Consumer<List<BigDecimal[]>> action) {
        BigDecimal offset =
                sum(d, i -> new BigDecimal(up[i]).pow(2)).sqrt(DIGITS).multiply(new BigDecimal(level));
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            List<BigDecimal[]> simplex = new ArrayList<>();
            for (int corner = 0; corner <= complex.cellDimension(); corner++) {
                double[] x = TankShapes.vertex(complex, complex.index(cell, corner));
                BigDecimal height = sum(d, i -> new BigDecimal(up[i]).multiply(new BigDecimal(x[i])));
                simplex.add(vector(d + 1, i -> i < d ? new BigDecimal(x[i]) : height.subtract(offset)));
            }
            split(simplex, action);
        }
    }

    private void split(List<BigDecimal[]> simplex, Consumer<List<BigDecimal[]>> action) {
        int wet = indexOfSign(simplex, -1);
        int dry = indexOfSign(simplex, 1);
        if (wet >= 0 && dry < 0) {
            action.accept(simplex);
        } else if (wet >= 0) {
            BigDecimal[] a = simplex.get(wet);
            BigDecimal[] b = simplex.get(dry);
            BigDecimal t = a[d].divide(a[d].subtract(b[d]), DIGITS);
            BigDecimal[] crossing =
                    vector(d + 1, i -> i < d ? a[i].add(t.multiply(b[i].subtract(a[i])), DIGITS) : ZERO);
            for (int end : new int[] {wet, dry}) {
                List<BigDecimal[]> half = new ArrayList<>(simplex);
                half.set(end, crossing);
                split(half, action);
            }
        }
    }

    private int indexOfSign(List<BigDecimal[]> simplex, int sign) {
        return simplex.stream().map(v -> v[d].signum()).toList().indexOf(sign);
    }

    /** By Gram-Schmidt: each edge adds its height over the face before it. */
    private BigDecimal magnitudeOf(List<BigDecimal[]> simplex) {
        List<BigDecimal[]> heights = new ArrayList<>();
        BigDecimal square = BigDecimal.ONE;
        for (BigDecimal[] vertex : simplex.subList(1, simplex.size())) {
            BigDecimal[] edge = vector(d, i -> vertex[i].subtract(simplex.get(0)[i]));
            for (BigDecimal[] height : heights) {
                BigDecimal along = dot(edge, height).divide(dot(height, height), DIGITS);
                Arrays.setAll(edge, i -> edge[i].subtract(along.multiply(height[i]), DIGITS));
            }
            heights.add(edge);
            square = over(square.multiply(dot(edge, edge)), heights.size() * heights.size());
        }
        return root(square);
    }

    /** Two steps of Newton's method from a double give 60 digits, far sooner than {@link BigDecimal#sqrt} does. */
    private static BigDecimal root(BigDecimal square) {
        BigDecimal root = new BigDecimal(Math.sqrt(square.doubleValue()));
        for (int step = 0; step < 2; step++) {
            root = over(root.add(square.divide(root, DIGITS)), 2);
        }
        return root;
    }

    private BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
        return sum(d, i -> a[i].multiply(b[i]));
    }

    private static BigDecimal over(BigDecimal x, int n) {
        return x.divide(BigDecimal.valueOf(n), DIGITS);
    }

    private static BigDecimal sum(int n, IntFunction<BigDecimal> term) {
        return IntStream.range(0, n).mapToObj(term).reduce(ZERO, BigDecimal::add);
    }

    private static BigDecimal[] vector(int n, IntFunction<BigDecimal> entry) {
        return IntStream.range(0, n).mapToObj(entry).toArray(BigDecimal[]::new);
    }

    private static double[] doubles(BigDecimal[] values) {
        return Arrays.stream(values).mapToDouble(BigDecimal::doubleValue).toArray();
    }
}
