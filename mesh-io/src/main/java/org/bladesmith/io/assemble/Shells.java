package org.bladesmith.io.assemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/** Makes shells of triangles bound what their format says is material. */
final class Shells {
    /** A share of the largest coordinate that is well above its rounding. */
    private static final double FINE = 0x1p-42;

    /** By how many of those a shell swells that is subtracted. Material swells by one. */
    private static final int CUTTER = 3;

    /** A result whose area is off by more than this share has a film. */
    private static final double FILM = 1e-9;

    private Shells() {}

    /**
     * Applies 3MF's fill rule: inward shells subtract, wherever they lie. A mesh whose inward shells are all cavities
     * stays as it is. So does one of which nothing would be left, since it is inside out.
     */
    static Complex filled(Source source, String name, Complex mesh) throws FormatException {
        try {
            List<Complex> parts = of(mesh);
            Map<Boolean, List<Complex>> inward =
                    parts.stream().collect(Collectors.partitioningBy(shell -> parts.size() > 1 && isInward(shell)));
            List<Complex> shells = new ArrayList<>(inward.getOrDefault(true, List.of()));
            List<Complex> rest = inward.getOrDefault(false, List.of());
            if (shells.isEmpty() || rest.isEmpty()) {
                return mesh;
            }
            List<Solid> mended = new ArrayList<>();
            shells.add(closed(Regions.join(rest), mended));
            Complex all = Regions.join(shells);
            Complex filled = Regions.needsNoMending(all)
                    ? null
                    : flush(all, step -> swollen(all, step, 1).resolved());
            if (filled == null || filled.cellCount() == 0) {
                return mesh;
            }
            report(source, name, mended);
            source.found(Finding.Kind.NEGATIVE_REGION);
            source.warn(
                    "inward", "In " + name + ", shells that face inward are no mere cavities. They were subtracted.");
            return filled;
        } catch (IllegalArgumentException e) {
            throw Regions.refusal(source, "the inward shells of " + name, e);
        }
    }

    /** Returns one mesh less another. */
    static Complex minus(Source source, String name, Complex material, Complex taken) throws FormatException {
        try {
            List<Solid> mended = new ArrayList<>();
            Complex whole = closed(material, mended);
            Complex cutter = closed(taken, mended);
            report(source, name, mended);
            return flush(
                    Regions.join(List.of(whole, cutter)),
                    step -> Regions.minus(swollen(whole, step, 1), swollen(cutter, step, CUTTER)));
        } catch (IllegalArgumentException e) {
            throw Regions.refusal(source, "the negative volumes of " + name, e);
        }
    }

    /** Mends a mesh, unless it is plainly closed and outward. */
    private static Complex closed(Complex mesh, List<Solid> mended) {
        if (mesh.boundary().cellCount() == 0 && of(mesh).stream().noneMatch(Shells::isInward)) {
            return mesh;
        }
        Solid solid = Solid.of(mesh, Overlaps.SUM);
        mended.add(solid);
        return solid.boundary();
    }

    /**
     * Cuts shells as they are, unless faces that are flush up to rounding would leave a film or slivers. Then the shells
     * first swell past that rounding.
     */
    private static Complex flush(Complex shells, DoubleFunction<Complex> cutAfterSwelling) {
        Complex swollen = cutAfterSwelling.apply(FINE * Vectors.largest(shells.coordinates()));
        Complex exact = cutAfterSwelling.apply(0);
        double area = Moments.of(swollen).magnitude();
        boolean sound = Math.abs(Moments.of(exact).magnitude() - area) <= FILM * area && !hasSliver(exact);
        return sound && (exact.cellCount() == 0 || Regions.needsNoMending(exact)) ? exact : swollen;
    }

    /** Moves faces away from what their shells enclose: by at least so many steps, and by another amount in each shell. */
    private static Complex swollen(Complex mesh, double step, int steps) {
        List<Complex> shells = step == 0 ? List.of() : of(mesh);
        double[] normal = new double[3];
        for (int i = 0; i < shells.size(); i++) {
            Complex shell = shells.get(i);
            double[] xyz = shell.coordinates();
            int[] corners = shell.indices();
            double[][] ways = new double[shell.vertexCount()][3];
            for (int pass = 0; pass < 4 * corners.length; pass++) {
                int first = pass % corners.length / 3 * 3;
                Turns.areaNormal(xyz, corners[first], corners[first + 1], corners[first + 2], normal);
                double[] unit = Vectors.normalize(normal);
                double[] way = ways[corners[pass % corners.length]];
                Vectors.addTo(way, Math.max(0, 1 - Vectors.dot(way, unit)), unit);
            }
            double amount = shell.boundary().cellCount() > 0 ? 0 : isInward(shell) ? -CUTTER - 1 : steps;
            double distance = amount == 0 ? 0 : step * (amount + i * Math.sqrt(2) % 1);
            Arrays.setAll(xyz, at -> xyz[at] + distance * ways[at / 3][at % 3]);
            shells.set(i, Complex.wrap(3, 2, xyz, corners));
        }
        return shells.isEmpty() ? mesh : Regions.join(shells);
    }

    /** Tells whether a triangle is so narrow that rounding could turn it over. */
    private static boolean hasSliver(Complex mesh) {
        double[] xyz = mesh.coordinates();
        double reach = Vectors.largest(xyz);
        double[] normal = new double[3];
        return IntStream.range(0, mesh.cellCount()).anyMatch(cell -> {
            Turns.areaNormal(xyz, mesh.index(cell, 0), mesh.index(cell, 1), mesh.index(cell, 2), normal);
            return Vectors.norm(normal) < FINE / 16 * reach * reach;
        });
    }

    /**
     * Returns the faces that an odd number of tetrahedra have, each facing as its tetrahedron is numbered. So one that
     * was turned inside out by a fold takes away what its neighbours cover too much.
     */
    static Complex skin(Complex tetrahedra) {
        int[] corners = tetrahedra.welded().indices();
        int[] sides = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};
        IntList kept = new IntList();
        // A sixteenth of the faces at a time, since a table of them all would take several times the mesh's memory.
        for (int part = 0; part < 16; part++) {
            TupleTable faces = new TupleTable(3);
            IntList first = new IntList();
            BitSet odd = new BitSet();
            for (int at = 0; at < corners.length; at++) {
                int a = corners[at - at % 4 + sides[3 * (at % 4)]];
                int b = corners[at - at % 4 + sides[3 * (at % 4) + 1]];
                int c = corners[at - at % 4 + sides[3 * (at % 4) + 2]];
                if (((a + b + c) & 15) == part) {
                    int[] sorted = {a, b, c};
                    Arrays.sort(sorted);
                    int number = faces.number(sorted, 0);
                    if (3 * number == first.size()) {
                        first.add(a, b, c);
                    }
                    odd.flip(number);
                }
            }
            int[] found = first.array();
            odd.stream().forEach(face -> kept.add(found[3 * face], found[3 * face + 1], found[3 * face + 2]));
        }
        return Complex.wrap(3, 2, tetrahedra.coordinates(), kept.trimmed());
    }

    private static void report(Source source, String name, List<Solid> mended) {
        for (Solid solid : mended) {
            source.addDoubt(solid.uncertainty() * solid.moments().magnitude());
            for (Finding repair : solid.findings()) {
                source.warnOfRepair(repair.kind(), "In " + name + ", " + repair.message() + ".");
            }
        }
    }

    /** Parts a mesh by its vertices' numbers, as 3MF does, so that shells which only touch stay apart. */
    private static List<Complex> of(Complex given) {
        Complex mesh = given.vertexCount() == 3 * given.cellCount() ? given.welded() : given;
        int[] corners = mesh.indices();
        Partition joined = new Partition(mesh.vertexCount());
        for (int at = 0; at < corners.length; at++) {
            joined.unite(corners[at], corners[at - at % 3]);
        }
        int[] shellOf = joined.label();
        Buckets vertices = new Buckets(shellOf, joined.count());
        int[] labels = new int[mesh.cellCount()];
        Arrays.setAll(labels, cell -> shellOf[corners[3 * cell]]);
        Buckets shells = new Buckets(labels, vertices.count());
        List<Complex> parts = new ArrayList<>();
        for (int shell = 0; shell < shells.count(); shell++) {
            int[] cells = shells.get(shell);
            int[] used = vertices.get(shell);
            int[] indices = new int[3 * cells.length];
            double[] coordinates = new double[3 * used.length];
            Arrays.setAll(indices, at -> Arrays.binarySearch(used, corners[3 * cells[at / 3] + at % 3]));
            Arrays.setAll(coordinates, at -> mesh.coordinate(used[at / 3], at % 3));
            if (cells.length > 0) {
                parts.add(Complex.wrap(3, 2, coordinates, indices));
            }
        }
        return parts;
    }

    private static boolean isInward(Complex shell) {
        return shell.boundary().cellCount() == 0 && Moments.enclosedBy(shell).magnitude() < 0;
    }
}
