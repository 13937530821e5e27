package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.solid.sew.Junction.Leaf;
import org.bladesmith.mesh.solid.winding.WindingNumber;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.Partition;

/**
 * Finds the sheets that hang on a surface without being part of it. They show where an odd number of facets meet on a
 * ridge, and are told from the surface by their shape alone, since they may face either way.
 */
final class Strays {
    /** The winding number of the inner sheets is a half along a cavity's skin, and 0 along a flat wall. */
    private static final double ENCLOSING = 0.35;

    private final Facets facets;
    private final Ridges ridges;
    private final Sheets sheets;
    private final Junction junction;
    private final int[] junctions;

    /** The uses of ridges where a sheet ends in the open. */
    private final int[] open;

    private final int count;

    Strays(Facets facets, Ridges ridges, Sheets sheets, Junction junction, int[] junctions, int[] open) {
        this.facets = facets;
        this.ridges = ridges;
        this.sheets = sheets;
        this.junction = junction;
        this.junctions = junctions;
        this.open = open;
        this.count = ridges.patchCount;
    }

    /**
     * Returns each fin's own number, and -1 for other sheets. A fin is flat, and is the odd one out on all its ridges.
     * Where that might be said of the surface itself, the fin must also have an open edge, or alone be two-sided.
     */
    int[] fins() {
        boolean[] hasOpenEdge = withOpenEdge();
        boolean[] hangs = new boolean[count];
        boolean[] needed = new boolean[count];
        for (int ridge : junctions) {
            List<Leaf> loose = junction.loose(ridge);
            long twoSided = loose.stream()
                    .filter(leaf -> sheets.isTwoSided(leaf.facet()))
                    .count();
            for (Leaf leaf : loose) {
                hangs[leaf.sheet()] = true;
                boolean stray = loose.size() == 1
                        || hasOpenEdge[leaf.sheet()]
                        || (twoSided == 1 && sheets.isTwoSided(leaf.facet()));
                needed[leaf.sheet()] |= loose.size() % 2 == 0 || !stray;
            }
        }
        return IntStream.range(0, count)
                .map(sheet -> hangs[sheet] && !needed[sheet] && sheets.isFlat(sheet) ? sheet : -1)
                .toArray();
    }

    /**
     * Returns a number for each group of inner walls, and -1 for other sheets. Walls that meet are one group. It is left
     * out if that evens out more ridges than it opens, which spares the wall of a cavity.
     *
     * @param crossing whether to take walls that cross others, too
     */
    int[] innerWalls(boolean crossing) {
        boolean[] inner = inner(crossing);
        boolean[] spared = withOpenEdge();
        for (int ridge : junctions) {
            List<Leaf> loose = junction.loose(ridge);
            loose.forEach(leaf -> spared[leaf.sheet()] |= !crossing && loose.size() % 2 == 0);
        }
        Partition groups = new Partition(count);
        int[] gains = new int[count];
        boolean[] hangs = new boolean[count];
        for (int ridge : junctions) {
            List<Leaf> loose = junction.loose(ridge);
            int[] walls = loose.stream()
                    .mapToInt(Leaf::sheet)
                    .filter(sheet -> inner[sheet] && !spared[sheet])
                    .toArray();
            for (int wall : walls) {
                groups.unite(walls[0], wall);
                hangs[wall] = true;
            }
            if (walls.length % 2 == 1) {
                gains[walls[0]] += loose.size() % 2 == 1 ? 1 : -1;
            }
        }
        int[] totals = new int[count];
        for (int sheet = 0; sheet < count; sheet++) {
            totals[groups.root(sheet)] += gains[sheet];
        }
        return IntStream.range(0, count)
                .map(sheet -> hangs[sheet] && totals[groups.root(sheet)] > 0 ? groups.root(sheet) : -1)
                .toArray();
    }

    private boolean[] withOpenEdge() {
        boolean[] hasOpenEdge = new boolean[count];
        for (int use : open) {
            hasOpenEdge[sheets.of(use / facets.d)] = true;
        }
        return hasOpenEdge;
    }

    /**
     * Tells which sheets do not face the outside. Sheet s has a back, 2s, and a front, 2s + 1. Sides that look at each
     * other across a ridge bound one room, and among connected sheets the outside is the room of least signed volume.
     */
    private boolean[] inner(boolean all) {
        Partition rooms = new Partition(2 * count);
        Partition connected = new Partition(count);
        double[][] apexes = new double[count][];
        for (int ridge : junctions) {
            List<Leaf> around = junction.around(ridge);
            for (int i = 0; around.size() > 1 && i < around.size(); i++) {
                Leaf leaf = around.get(i);
                Leaf next = around.get((i + 1) % around.size());
                rooms.unite(2 * leaf.sheet() + (leaf.sign() > 0 ? 0 : 1), 2 * next.sheet() + (next.sign() < 0 ? 0 : 1));
                connected.unite(leaf.sheet(), next.sheet());
                apexes[leaf.sheet()] = facets.position(facets.indices[facets.beside(leaf.use())]);
            }
        }
        double[] volumes = new double[2 * count];
        for (int sheet = 0; sheet < count; sheet++) {
            // A room may have holes, so its volume depends on the apex. That is a vertex where its sheets meet.
            double volume = apexes[sheet] == null ? 0 : sheets.volume(sheet, apexes[connected.root(sheet)]);
            volumes[rooms.root(2 * sheet)] += volume;
            volumes[rooms.root(2 * sheet + 1)] -= volume;
        }
        int[] outside = new int[count];
        Arrays.setAll(outside, sheet -> rooms.root(2 * sheet));
        for (int side = 0; side < 2 * count; side++) {
            int whole = connected.root(side / 2);
            outside[whole] = volumes[rooms.root(side)] < volumes[outside[whole]] ? rooms.root(side) : outside[whole];
        }
        int[] outward = new int[count];
        for (int sheet = 0; sheet < count; sheet++) {
            int room = outside[connected.root(sheet)];
            outward[sheet] = rooms.root(2 * sheet + 1) == room ? 1 : rooms.root(2 * sheet) == room ? -1 : 0;
        }
        return buried(outward, all);
    }

    /**
     * A sheet that starts inward from its ridges may yet be a body that sticks out elsewhere, so this looks where it lies.
     *
     * @param outward for each sheet, 1 or -1 as its front or its back faces the outside, or 0 if neither does
     * @param all whether to take even those that enclose something with the other inner sheets, as the skin of a cavity does
     */
    private boolean[] buried(int[] outward, boolean all) {
        Facets skin = new Facets(facets.d, facets.coordinates, facets.indices.clone());
        int[] innerSheetOf = new int[facets.count()];
        for (int facet = 0; facet < innerSheetOf.length; facet++) {
            boolean live = ridges.patchOf[facet] >= 0 && !sheets.isLeftOut(facet);
            int side = live ? outward[sheets.of(facet)] * sheets.sign(facet) : 0;
            innerSheetOf[facet] = live && side == 0 ? sheets.of(facet) : -1;
            if (side == 0) {
                skin.collapse(facet, 0);
            } else if (side < 0) {
                skin.turn(facet);
            }
        }
        Interior interior = new Interior(skin);
        Buckets walls = new Buckets(innerSheetOf, count);
        Facets inner = facets.only(walls.all());
        IntStream.range(0, inner.count())
                .filter(i -> sheets.sign(walls.all()[i]) < 0)
                .forEach(inner::turn);
        WindingNumber winding = new WindingNumber(inner);
        boolean[] buried = new boolean[count];
        for (int sheet = 0; sheet < count; sheet++) {
            buried[sheet] = walls.size(sheet) > 0
                    && !interior.leavesBare(facets, walls.get(sheet))
                    && (all || Math.abs(winding.along(facets.only(walls.get(sheet)))) < ENCLOSING);
        }
        return buried;
    }
}
