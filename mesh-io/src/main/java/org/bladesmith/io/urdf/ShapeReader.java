package org.bladesmith.io.urdf;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.Model;
import org.bladesmith.io.assemble.Stretch;
import org.bladesmith.io.scan.Format;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.urdf.Warnings.Gravity;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** Reads the shapes of one robot's links. A mesh that several links use at one scale is read and mended once. */
public final class ShapeReader {
    private static final int MOST_TOLD_OF_A_KIND = 2;
    private static final int MOST_SHAPES = 10_000;

    /** A scale below this looks like a change of unit. */
    private static final double UNIT_SCALE = 0.05;

    private record Use(Path file, List<Double> scale, boolean solid) {}

    private record Mended(Complex given, Complex boundary, Moments moments, Warnings warnings) {}

    private final MeshLocator locator;
    private final BiFunction<Model, Consumer<String>, Complex> placing;
    private final Overlaps overlaps;
    private final Map<Use, Mended> meshes = new HashMap<>();

    /** Takes what to do with each mesh file that is read, and how its overlaps count. */
    public ShapeReader(MeshLocator locator, BiFunction<Model, Consumer<String>, Complex> placing, Overlaps overlaps) {
        this.locator = locator;
        this.placing = placing;
        this.overlaps = overlaps;
    }

    /** Returns the shapes of a link's {@code <collision>} or {@code <visual>} elements, but for those with no volume. */
    public List<LinkShape> solids(List<Tag> parts, Warnings warnings) throws IOException {
        return read(parts, true, warnings);
    }

    /** Returns shapes that tell only how far they reach. Their meshes are not mended, and may be open sheets. */
    public List<LinkShape> outlines(List<Tag> parts) throws IOException {
        return read(parts, false, new Warnings());
    }

    private List<LinkShape> read(List<Tag> parts, boolean solid, Warnings warnings) throws IOException {
        List<LinkShape> shapes = new ArrayList<>();
        long facets = 0;
        for (Tag part : parts) {
            Tag geometry = part.first("geometry");
            if (geometry == null || geometry.children.isEmpty()) {
                continue;
            }
            Tag tag = geometry.children.get(0);
            if (geometry.children.size() > 1) {
                warnings.add(
                        Gravity.SHAPE,
                        "the <geometry> on line " + geometry.line
                                + " has several shapes; as in ROS, only the first counts");
            }
            LinkShape shape = shape(tag, part, solid, warnings);
            if (shape == null || (solid && shape.moments().isEmpty())) {
                warnings.add(
                        Gravity.SHAPE,
                        "the <" + tag.name + "> on line " + tag.line + " has no volume, and was left out");
                continue;
            }
            shapes.add(shape);
            facets += shape.isCurved() ? 0 : shape.boundary(false).cellCount();
            if (shapes.size() > MOST_SHAPES) {
                throw part.error(Limits.describe("shapes in a link", MOST_SHAPES));
            }
            if (facets > ShapeUnion.MOST_FACETS) {
                throw part.error(Limits.describe("triangles in a link", ShapeUnion.MOST_FACETS));
            }
        }
        return shapes;
    }

    private @Nullable LinkShape shape(Tag tag, Tag part, boolean solid, Warnings warnings) throws IOException {
        return switch (tag.name) {
            case "box" -> Polyhedron.box(sizes(tag, "size", 3), part.origin());
            case "sphere" -> round(sizes(tag, "radius", 1)[0], 0, true, part);
            case "cylinder" -> round(sizes(tag, "radius", 1)[0], sizes(tag, "length", 1)[0], false, part);
            case "capsule", "drake:capsule" ->
                round(sizes(tag, "radius", 1)[0], sizes(tag, "length", 1)[0], true, part);
            case "mesh" -> mesh(tag, part, solid, warnings);
            default -> throw tag.error(Source.quote(tag.name) + " is not a box, cylinder, sphere, capsule or mesh");
        };
    }

    private static double[] sizes(Tag tag, String attribute, int count) throws MeshFormatException {
        double[] sizes = tag.numbers(attribute, count);
        if (Arrays.stream(sizes).anyMatch(size -> size < 0)) {
            throw tag.error("'" + attribute + "' of <" + tag.name + "> is negative");
        }
        return sizes;
    }

    private static @Nullable LinkShape round(double radius, double length, boolean domed, Tag part)
            throws MeshFormatException {
        return radius == 0 || (length == 0 && !domed) ? null : new RoundShape(radius, length, domed, part.origin());
    }

    private @Nullable LinkShape mesh(Tag tag, Tag part, boolean solid, Warnings warnings) throws IOException {
        boolean uniform = tag.attributes.getOrDefault("scale", "").matches("\\s*+\\S++\\s*+");
        double[] scale = tag.numbers("scale", uniform ? 1 : 3, 1);
        if (Arrays.stream(scale).anyMatch(factor -> factor == 0)) {
            return null;
        }
        Use use = new Use(locator.locate(tag), Arrays.stream(scale).boxed().toList(), solid);
        Mended mended = meshes.get(use);
        if (mended == null) {
            try {
                mended = mend(use, scale);
            } catch (MeshFormatException e) {
                throw tag.error(String.valueOf(e.getMessage()));
            } catch (IOException | IllegalArgumentException e) {
                throw tag.error(use.file() + ": "
                        + (e instanceof FileSystemException ? "it cannot be opened" : e.getMessage()));
            }
            meshes.put(use, mended);
        }
        warnings.addAll(use.file().getFileName() + ": ", mended.warnings());
        return new Polyhedron(mended.given(), mended.boundary(), mended.moments(), part.origin());
    }

    private Mended mend(Use use, double[] scale) throws IOException {
        Model model = MeshFiles.readMeshOrCloud(use.file());
        Warnings warnings = new Warnings();
        model.warnings().forEach(warning -> warnings.add(Gravity.ESTIMATE, warning));
        Complex cells = placing.apply(model, warning -> warnings.add(Gravity.SHAPE, warning));
        if (cells.dimension() != 3 || cells.cellDimension() < 2) {
            throw new IllegalArgumentException("a link needs triangles or tetrahedra in 3D, but this has " + cells);
        }
        double meters = meters(use.file(), model, scale, warnings);
        double[] factors = Arrays.stream(scale).map(factor -> factor * meters).toArray();
        Complex placed = Stretch.of(cells, factors);
        Complex given = cells.cellDimension() == 3 ? placed.boundary() : placed;
        if (!use.solid()) {
            return new Mended(given, given, Moments.empty(3, 3), warnings);
        }
        Solid solid = Solid.of(placed, overlaps);
        String note = Arrays.stream(factors).allMatch(factor -> factor == 1) ? "" : " (lengths in m, after scaling)";
        warnings.note(model, solid);
        Map<Finding.Kind, Integer> counts = new EnumMap<>(Finding.Kind.class);
        int untold = 0;
        for (Finding finding : solid.findings()) {
            if (counts.merge(finding.kind(), 1, Integer::sum) <= MOST_TOLD_OF_A_KIND) {
                warnings.add(finding.isEstimate() ? Gravity.ESTIMATE : Gravity.MENDED, finding.message() + note);
            } else {
                untold++;
            }
        }
        if (untold > 0) {
            warnings.add(Gravity.MENDED, untold + " more of these kinds, none larger");
        }
        return new Mended(given, solid.boundary(), solid.moments(), warnings);
    }

    /** Returns the length of a mesh's unit. ROS applies the one that a COLLADA file states, but not a 3MF's. */
    private static double meters(Path file, Model model, double[] scale, Warnings warnings) {
        LengthUnit unit = model.unit().orElse(LengthUnit.METER);
        boolean applied = Format.ofName(file.toString()) != Format.THREE_MF;
        boolean scaled = Vectors.largest(scale) < UNIT_SCALE;
        if (unit != LengthUnit.METER && applied == scaled) {
            warnings.add(
                    Gravity.SHAPE,
                    "as in ROS, the file's unit, " + unit.symbol()
                            + (applied
                                    ? ", and the <mesh> element's scale were both applied; check that the link is not too small"
                                    : ", was not applied; check that the <mesh> element's scale gives metres"));
        }
        return applied ? unit.meters() : 1;
    }
}
