package org.bladesmith.io.urdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;

/**
 * The moments of a link's shapes, with what overlaps counted once.
 *
 * <p>They are the sum of the shapes' exact moments, less what that sum counts too often. Only this excess is found from
 * facets, so a curved shape that overlaps nothing stays exact. Facets of width h miss a curved excess by a multiple of
 * h², so it is found at two widths and extrapolated to none.
 */
public final class ShapeUnion {
    static final int MOST_FACETS = 10_000_000;

    /** What comes of pushing sound shapes into each other, or has been told of one of them already. */
    private static final Set<Finding.Kind> EXPECTED = EnumSet.of(
            Finding.Kind.OVERLAP,
            Finding.Kind.NESTED_SHELL,
            Finding.Kind.NEGATIVE_REGION,
            Finding.Kind.DUPLICATE_FACETS);

    private final Overlaps overlaps;
    private final Consumer<String> warnings;

    /** Takes how overlaps count, and where to tell of anything unexpected. */
    public ShapeUnion(Overlaps overlaps, Consumer<String> warnings) {
        this.overlaps = overlaps;
        this.warnings = warnings;
    }

    /** Returns moments at density 1. Their mass is the volume; their magnitude means nothing. */
    public Moments of(List<LinkShape> shapes) {
        Collection<List<LinkShape>> groups = groups(shapes);
        if (groups.stream()
                .anyMatch(group -> group.size() > 1
                        && group.stream().mapToLong(LinkShape::facetCount).sum() > MOST_FACETS)) {
            throw new IllegalArgumentException(
                    "the shapes that overlap have " + Limits.describe("triangles", MOST_FACETS));
        }
        Moments total = Moments.empty(3, 3);
        for (List<LinkShape> group : groups) {
            Moments sum =
                    group.stream().map(LinkShape::moments).reduce(Moments::add).orElseThrow();
            total = total.add(group.size() == 1 ? sum : withoutExcess(sum, group));
        }
        return total;
    }

    /** Returns the sets of shapes that are linked by boxes that meet. */
    private static Collection<List<LinkShape>> groups(List<LinkShape> shapes) {
        double[] boxes = BoxTree.emptyBoxes(3, shapes.size());
        for (int i = 0; i < shapes.size(); i++) {
            for (int side = 0; side < 6; side++) {
                double[] direction = new double[3];
                direction[side / 2] = side % 2 == 0 ? -1 : 1;
                BoxTree.include(3, boxes, i, shapes.get(i).support(direction), 0);
            }
        }
        BoxTree tree = new BoxTree(3, boxes);
        Partition linked = new Partition(shapes.size());
        for (int i = 0; i < shapes.size(); i++) {
            for (int other : tree.meeting(
                    Arrays.copyOfRange(boxes, 6 * i, 6 * i + 3), Arrays.copyOfRange(boxes, 6 * i + 3, 6 * i + 6))) {
                linked.unite(i, other);
            }
        }
        Map<Integer, List<LinkShape>> groups = new LinkedHashMap<>();
        for (int i = 0; i < shapes.size(); i++) {
            groups.computeIfAbsent(linked.root(i), root -> new ArrayList<>()).add(shapes.get(i));
        }
        return groups.values();
    }

    private Moments withoutExcess(Moments sum, List<LinkShape> group) {
        if (group.stream().noneMatch(LinkShape::isCurved)) {
            return corrected(sum, group, true, 1);
        }
        return corrected(corrected(sum, group, true, 4.0 / 3), group, false, -1.0 / 3);
    }

    /** Takes from a sum a multiple of the excess that the coarse or the fine facets have. */
    private Moments corrected(Moments sum, List<LinkShape> group, boolean fine, double weight) {
        DoubleList coordinates = new DoubleList();
        IntList indices = new IntList();
        Moments apart = Moments.empty(3, 3);
        double rounding = 0;
        for (LinkShape shape : group) {
            Complex boundary = shape.boundary(fine);
            rounding = Math.max(rounding, boundary.rounding());
            int first = coordinates.size() / 3;
            Arrays.stream(boundary.coordinates()).forEach(coordinates::add);
            Arrays.stream(boundary.indices()).forEach(vertex -> indices.add(first + vertex));
            apart = apart.add(shape.isCurved() ? Moments.enclosedBy(boundary) : shape.moments());
        }
        Solid united = Solid.of(
                Complex.wrap(3, 2, coordinates.trimmed(), indices.trimmed()).withRounding(rounding), overlaps);
        united.findings().stream()
                .filter(finding -> fine && !EXPECTED.contains(finding.kind()))
                .findFirst()
                .ifPresent(finding -> warnings.accept("where its shapes meet, " + finding.message()));
        return plus(plus(sum, weight, united.moments()), -weight, apart);
    }

    private static Moments plus(Moments sum, double weight, Moments part) {
        Moments weighted = part.withMass(Math.abs(weight) * part.mass());
        return weight > 0 ? sum.add(weighted) : sum.sub(weighted);
    }
}
