package org.bladesmith.benchmarks;

import java.util.Locale;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;

/**
 * Prints the heap that a tank's tree keeps, for each triangle. The tree gains a level at each power of two, so the sizes
 * just under and just over one are its best case and its worst.
 */
public final class TankMemory {
    private TankMemory() {}

    public static void main(String[] arguments) {
        for (int triangles : new int[] {1_000_000, 1_045_000, 1_052_000}) {
            report(triangles);
        }
    }

    private static void report(int triangles) {
        Solid solid = Solid.of(Meshes.torus(triangles));
        long before = heapInUse();
        Tank tank = Tank.of(solid);
        long bytes = heapInUse() - before;
        int cells = tank.solid().boundary().cellCount();
        System.out.printf(Locale.ROOT, "%,d triangles: %d bytes each%n", cells, bytes / cells);
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
