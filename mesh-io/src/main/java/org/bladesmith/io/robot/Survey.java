package org.bladesmith.io.robot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.urdf.ConvexCover;
import org.bladesmith.io.urdf.InertialElement;
import org.bladesmith.io.urdf.LinkShape;
import org.bladesmith.io.urdf.ShapeReader;
import org.bladesmith.io.urdf.ShapeUnion;
import org.bladesmith.io.urdf.Tag;
import org.bladesmith.io.urdf.UrdfFile;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** One pass over a robot's links. */
final class Survey {
    private static final int MOST_NAMED = 8;

    private final ShapeReader shapeReader;
    private final Overlaps overlaps;
    private final String parts;
    private final double density;
    private final List<String> robotWarnings = new ArrayList<>();

    /**
     * Takes the reader's options.
     *
     * @param parts {@code collision} or {@code visual}
     * @param density NaN where links keep their mass
     */
    Survey(ShapeReader shapeReader, Overlaps overlaps, String parts, double density) {
        this.shapeReader = shapeReader;
        this.overlaps = overlaps;
        this.parts = parts;
        this.density = density;
    }

    Robot of(UrdfFile file) throws MeshFormatException {
        String others = parts.equals("visual") ? "collision" : "visual";
        Map<Tag, Link> links = new LinkedHashMap<>();
        List<String> withOthersOnly = new ArrayList<>();
        for (Tag tag : file.links()) {
            String name = tag.text("name");
            Link link = link(name, tag);
            if (link != null) {
                links.put(tag, link);
            } else if (tag.first(others) != null) {
                withOthersOnly.add(name);
            }
        }
        if (!withOthersOnly.isEmpty()) {
            int more = withOthersOnly.size() - MOST_NAMED;
            robotWarnings.add("links with <" + others + "> but no <" + parts + "> shapes were not measured: "
                    + withOthersOnly.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (more > 0 ? " and " + more + " more" : ""));
        }
        return new Robot(file, links, robotWarnings);
    }

    /** Returns nothing for a link without shapes. */
    private @Nullable Link link(String name, Tag tag) {
        Set<String> warnings = new LinkedHashSet<>();
        Inertial stated = null;
        String error;
        try {
            stated = stated(tag, warnings);
            List<LinkShape> shapes = shapeReader.read(tag.all(parts), warnings::add);
            if (!shapes.isEmpty()) {
                return measure(name, shapes, stated, warnings);
            }
            // A link that is only a frame often states a mass of 0, and means nothing by its inertia.
            if (stated != null && stated.mass() != 0 && !Fault.of(stated, null).isEmpty()) {
                warnings.add(
                        "it has no shape to measure, and no body can have what it states: " + Fault.of(stated, null));
            }
            warnings.forEach(warning -> robotWarnings.add("link " + name + ": " + warning));
            return null;
        } catch (MeshFormatException e) {
            error = String.valueOf(e.getMessage());
        } catch (IOException | IllegalArgumentException e) {
            error = String.valueOf(tag.error(String.valueOf(e.getMessage())).getMessage());
        }
        return new Link(
                name,
                null,
                0,
                stated,
                stated == null ? Set.of() : Fault.of(stated, null),
                List.copyOf(warnings),
                error);
    }

    private static @Nullable Inertial stated(Tag link, Set<String> warnings) throws MeshFormatException {
        List<Tag> inertials = link.all("inertial");
        if (inertials.size() > 1) {
            warnings.add("it has " + inertials.size() + " <inertial> elements; as in ROS, only the first counts");
        }
        return inertials.isEmpty() ? null : new Inertial(InertialElement.read(inertials.get(0)));
    }

    private Link measure(String name, List<LinkShape> shapes, @Nullable Inertial stated, Set<String> warnings) {
        Moments shape = new ShapeUnion(overlaps, warnings::add).of(shapes);
        double mass = !Double.isNaN(density) ? density * shape.mass() : stated == null ? 0 : stated.mass();
        if (mass <= 0) {
            warnings.add("it states no positive mass and no density was given, so its mass and inertia are unknown");
        }
        if (stated != null
                && stated.mass() > 0
                && hasNegatedProducts(
                        stated.inertia(), shape.withMass(stated.mass()).inertia())) {
            warnings.add(
                    "its ixy, ixz and iyz have the opposite sign to those of its shapes; CAD programs often print them so, but in URDF ixy is minus the integral of x y dm");
        }
        Set<Fault> faults = stated == null ? Set.of() : Fault.of(stated, new ConvexCover(shapes));
        Link link = new Link(name, shape, mass, stated, faults, List.copyOf(warnings), null);
        if (link.measured().isPresent()
                && !Fault.of(link.measured().orElseThrow(), null).isEmpty()) {
            throw new IllegalArgumentException(
                    "the link is too thin or too small for its inertia to be found in double precision");
        }
        return link;
    }

    /** Tells whether the products of inertia are large enough to matter, and within a tenth of the measured ones negated. */
    private static boolean hasNegatedProducts(double[][] stated, double[][] measured) {
        double[] products = {measured[0][1], measured[0][2], measured[1][2]};
        double size = Vectors.norm(products);
        Vectors.addTo(products, 1, new double[] {stated[0][1], stated[0][2], stated[1][2]});
        return size > (measured[0][0] + measured[1][1] + measured[2][2]) / 100 && Vectors.norm(products) < size / 10;
    }
}
