package org.bladesmith.algebra.internal;

/** Jacobi's iteration, which makes a symmetric tensor diagonal by turning it in one coordinate plane at a time. */
public interface Jacobi {
    /** Convergence is quadratic, and takes under ten sweeps. */
    int MAX_SWEEPS = 64;

    /** Returns an entry of the tensor as it now is. */
    double entry(int p, int q);

    /** Turns the tensor, so that its axis p becomes p cos φ - q sin φ, and its axis q becomes p sin φ + q cos φ. */
    void turn(int p, int q, double phi);

    /** Turns a tensor of n rows until no entry off the diagonal is larger than the noise. */
    default void diagonalize(int n, double noise) {
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MAX_SWEEPS; sweep++) {
            turned = false;
            for (int p = 0; p < n; p++) {
                for (int q = p + 1; q < n; q++) {
                    if (Math.abs(entry(p, q)) > noise) {
                        double tau = (entry(q, q) - entry(p, p)) / (2 * entry(p, q));
                        turn(p, q, Math.atan((tau < 0 ? -1 : 1) / (Math.abs(tau) + Math.sqrt(1 + tau * tau))));
                        turned = true;
                    }
                }
            }
        }
    }
}
