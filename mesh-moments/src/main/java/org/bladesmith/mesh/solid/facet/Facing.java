package org.bladesmith.mesh.solid.facet;

/**
 * How a facet lies, in one byte. A <em>view</em> is one of the six directions along the axes: twice the axis,
 * plus 1 for the negative direction. A code has a bit for each view that sees the facet's front well, and names the
 * view that sees it best.
 */
public final class Facing {
    /** The code of a facet without extent. */
    public static final int NONE = 0;

    /** A view sees a facet well if the normal has this much along it, as a part of its largest component. */
    private static final double WELL = 0.6;

    private Facing() {}

    /** Takes a normal whose components are each right to a tenth of the largest. */
    static int of(double x, double y, double z) {
        double ax = Math.abs(x);
        double ay = Math.abs(y);
        double az = Math.abs(z);
        double largest = ax > ay ? (ax > az ? ax : az) : (ay > az ? ay : az);
        if (largest == 0) {
            return NONE;
        }
        double least = WELL * largest;
        int views = (x > least ? 1 : 0)
                | (x < -least ? 2 : 0)
                | (y > least ? 4 : 0)
                | (y < -least ? 8 : 0)
                | (z > least ? 16 : 0)
                | (z < -least ? 32 : 0);
        return views | (az == largest ? 2 : ay == largest ? 1 : 0) << 6;
    }

    /** Returns the axis of the best view. */
    public static int axis(int code) {
        return code >> 6 & 3;
    }

    /** Returns the sign of the normal along that axis. */
    public static int sense(int code) {
        return (code & (1 << (2 * axis(code)))) != 0 ? 1 : -1;
    }

    /** Returns 1 if the view that sees one facet best sees the front of another well, -1 if its back, else 0. */
    public static int compare(int code, int other) {
        int seen = other & (3 << (2 * axis(code)));
        return seen == 0 ? 0 : seen == bestView(code) ? 1 : -1;
    }

    /** Returns the bit of the best view. */
    public static int bestView(int code) {
        return code & (3 << (2 * axis(code)));
    }
}
