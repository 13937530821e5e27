package org.bladesmith.mesh;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.union.Union;

/** The solid that cells fill. They need no mending, but may overlap, which their boundary shows. */
final class SolidCells {
    private SolidCells() {}

    static Solid solid(Complex cells, Overlaps overlaps) {
        int d = cells.dimension();
        Cells faces = cells.boundary().cells;
        Cells boundary =
                Welder.weld(d, faces.coordinates, faces.indices).toCells().takenFrom(faces);
        List<Shell> shells = Shell.oriented(boundary);
        Union union = Solid.unite(boundary, shells, overlaps);
        Moments material =
                union.isClean() ? Moments.of(cells, ForkJoinPool.commonPool()) : Bodies.enclosed(union.envelopes());
        if (!(material.magnitude() > 0)) {
            throw Findings.noVolume(cells.cells, List.of());
        }
        List<Complex> pieces = shells.size() == 1 ? List.of(cells) : cells.bodies();
        List<Moments> bodies = pieces.size() == 1
                ? List.of(material)
                : pieces.stream()
                        .map(Moments::of)
                        .filter(body -> !body.isEmpty())
                        .toList();
        Solid.Mended mended = new Solid.Mended(
                new Complex(boundary), 0, bodies, Findings.with(List.of(), union.flaws(), 0), union, 0);
        return union.isClean()
                ? new Solid(
                        mended, null, material, Moments.of(mended.boundary()).magnitude())
                : new Solid(mended, union.envelopes(), material);
    }
}
