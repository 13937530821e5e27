package org.bladesmith.mesh.formula;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Jacobi;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Diagonalises a symmetric tensor by Jacobi's iteration on rotors, in any dimension.
 *
 * <p>The tensor is a frame of vectors Iᵢ, its rows. Each step turns the frame in one coordinate plane, until
 * Iᵢ = λᵢ eᵢ with the λᵢ ascending.
 */
public final class PrincipalAxes implements Jacobi {
    /** Differences below this, relative to the largest entry, are the rounding of the sums and cause no rotation. */
    private static final double NOISE = 0x1p-44;

    private final Algebra<Multivector> pga;
    private final List<Multivector> e;
    private final int d;

    /** The tensor is divided by 2 to this power, which is exact and makes the iteration the same at any scale. */
    private final int exponent;

    private List<Multivector> frame = new ArrayList<>();
    private Multivector rotor;

    public PrincipalAxes(double[][] tensor) {
        d = tensor.length;
        pga = Algebra.of(d, 0, 1);
        rotor = pga.scalar(1);
        e = Formulas.axes(rotor);
        double largest = 0;
        for (double[] row : tensor) {
            largest = Math.max(largest, Vectors.largest(row));
        }
        exponent = Math.getExponent(largest);
        for (double[] row : tensor) {
            Multivector vector = pga.scalar(0);
            for (int j = 0; j < d; j++) {
                vector = vector.add(e.get(j).scale(Math.scalb(row[j], -exponent)));
            }
            frame.add(vector);
        }
        diagonalize(d, NOISE);
        sort();
        rotor = rotor.scale(Math.copySign(1, rotor.scalar()) / rotor.norm().scalar());
    }

    /** Returns the R that diagonalises the frame: it turns the i-th eigenvector onto eᵢ. */
    public Multivector rotor() {
        return rotor;
    }

    /** Returns the eigenvalues, ascending. One that only rounding made negative is zero. */
    public double[] eigenvalues() {
        double[] values = new double[d];
        for (int i = 0; i < d; i++) {
            double value = entry(i, i);
            values[i] = value < 0 && value >= -NOISE ? 0 : Math.scalb(value, exponent);
            if (i > 0) {
                values[i] = Math.max(values[i], values[i - 1]);
            }
        }
        return values;
    }

    /** Returns the eigenvectors ~R eᵢ R, as rows. */
    public double[][] eigenvectors() {
        double[][] rows = new double[d][];
        for (int i = 0; i < d; i++) {
            Multivector axis = sandwich(rotor.reverse(), e.get(i));
            rows[i] = Formulas.coordinates(axis.dual(), axis.norm().scalar());
        }
        return rows;
    }

    @Override
    public void turn(int p, int q, double phi) {
        turn(p, q, Math.cos(phi / 2), Math.sin(phi / 2));
    }

    /** Orders the diagonal by quarter turns, which keep the frame right-handed where a swap would mirror it. */
    private void sort() {
        for (int p = 0; p < d; p++) {
            int least = p;
            for (int q = p + 1; q < d; q++) {
                if (entry(q, q) < entry(least, least) - NOISE) {
                    least = q;
                }
            }
            if (least != p) {
                turn(p, least, Math.sqrt(0.5), -Math.sqrt(0.5));
            }
        }
    }

    /** Takes one step, with Rₖ = exp(-φ e_pq / 2) given by the cosine and sine of φ / 2. */
    private void turn(int p, int q, double cos, double sin) {
        Multivector step = pga.scalar(cos).sub(e.get(p).meet(e.get(q)).scale(sin));
        frame = similarity(step, frame);
        rotor = step.mul(rotor);
    }

    /** The similarity transform of a frame: I'ᵢ = Σⱼ (eⱼ · (~R eᵢ R)) R Iⱼ ~R. */
    public static List<Multivector> similarity(Multivector rotor, List<Multivector> frame) {
        List<Multivector> e = Formulas.axes(rotor);
        List<Multivector> turned = new ArrayList<>();
        for (Multivector ei : e) {
            Multivector back = sandwich(rotor.reverse(), ei);
            Multivector sum = rotor.algebra().scalar(0);
            for (int j = 0; j < e.size(); j++) {
                sum = sum.add(frame.get(j).scale(e.get(j).dot(back).scalar()));
            }
            turned.add(sandwich(rotor, sum));
        }
        return turned;
    }

    /** R v ~R for a vector. {@link Multivector#apply} sorts out any grades, which every command would pay to load. */
    private static Multivector sandwich(Multivector rotor, Multivector vector) {
        return rotor.mul(vector).mul(rotor.reverse()).grade(1);
    }

    @Override
    public double entry(int p, int q) {
        return frame.get(p).dot(e.get(q)).scalar();
    }
}
