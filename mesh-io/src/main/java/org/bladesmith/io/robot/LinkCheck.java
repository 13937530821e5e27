package org.bladesmith.io.robot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.urdf.ConvexCover;
import org.bladesmith.io.urdf.InertialElement;
import org.bladesmith.io.urdf.LinkShape;
import org.bladesmith.io.urdf.RosRules;
import org.bladesmith.io.urdf.ShapeReader;
import org.bladesmith.io.urdf.ShapeUnion;
import org.bladesmith.io.urdf.Tag;
import org.bladesmith.io.urdf.Warnings;
import org.bladesmith.io.urdf.Warnings.Gravity;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Measures one link, finds its faults, and decides on its correction. The shapes of the other kind are read only where
 * they could clear the link of a fault or correct it, since visual meshes are often large.
 */
final class LinkCheck {
    /** In kg/m³; just over that of osmium. Shapes that would have to be denser are contact points or markers. */
    private static final double DENSEST = 23_000;

    private static final double MOST_UNCERTAIN = 0.1;

    /**
     * A link's shapes of one kind.
     *
     * @param united at density 1; null if there are none, or after an error
     */
    private record Body(
            String kind,
            List<LinkShape> shapes,
            @Nullable Moments united,
            Warnings warnings,
            @Nullable MeshFormatException error) {
        double volume() {
            return united == null ? 0 : united.mass();
        }

        double uncertainty() {
            return united == null ? 0 : warnings.doubt() / united.mass();
        }
    }

    final Warnings warnings = new Warnings();

    private final Tag link;
    private final ShapeReader shapeReader;
    private final Choices choices;
    private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
    private final Body own;
    private @Nullable Body other;
    private @Nullable Inertial stated;
    private double statedMass;
    private boolean inertialIsRejected;

    LinkCheck(Tag link, ShapeReader shapeReader, Choices choices) {
        this.link = link;
        this.shapeReader = shapeReader;
        this.choices = choices;
        this.own = measure(choices.shapes());
    }

    /**
     * Returns nothing for a link with no shapes to measure, unless it has a fault to show or a correction.
     *
     * @param modelHasInertials whether a link without one deserves a warning of its own
     */
    @Nullable
    Link run(boolean modelHasInertials) throws MeshFormatException {
        String name = link.text("name");
        readStated();
        for (String kind : List.of("visual", "collision")) {
            link.all(kind).stream()
                    .filter(part -> !RosRules.accepts(part, warnings))
                    .forEach(part -> faults.add(Fault.UNREADABLE));
        }
        warnings.addAll("", own.warnings());
        boolean shaped = own.united() != null || own.error() != null;
        // A link that is only a frame often states a mass of 0, and means nothing by its inertia.
        Set<Fault> impossible = stated == null || (!shaped && statedMass == 0) ? Set.of() : Fault.of(stated);
        if (shaped || link.first(choices.otherShapes()) != null) {
            faults.addAll(impossible);
        } else if (!impossible.isEmpty()) {
            warnings.add(
                    Gravity.INERTIAL, "it has no shape to measure, and no body can have what it states: " + impossible);
        }
        if (own.united() != null) {
            compare(own.united(), modelHasInertials);
        }
        Correction correction = own.error() == null ? correction(name) : null;
        if (!shaped && faults.isEmpty() && correction == null) {
            return null;
        }
        return new Link(
                name,
                own.united(),
                filled(own),
                stated,
                correction,
                faults,
                warnings,
                own.uncertainty(),
                own.error() == null ? null : own.error().getMessage());
    }

    private void readStated() {
        List<Tag> inertials = link.all("inertial");
        if (inertials.isEmpty()) {
            return;
        }
        if (inertials.size() > 1) {
            warnings.add(
                    Gravity.SYNTAX,
                    "it has " + inertials.size() + " <inertial> elements; as in ROS, only the first counts");
        }
        inertialIsRejected = !RosRules.accepts(inertials.get(0), warnings);
        try {
            statedMass = InertialElement.mass(inertials.get(0));
            stated = new Inertial(InertialElement.read(inertials.get(0)));
        } catch (MeshFormatException e) {
            if (!inertialIsRejected) {
                warnings.add(Gravity.SYNTAX, link.cause(e));
            }
            inertialIsRejected = true;
        }
        if (inertialIsRejected) {
            faults.add(Fault.UNREADABLE);
        }
    }

    private Body measure(String kind) {
        Warnings told = new Warnings();
        try {
            List<LinkShape> shapes = shapeReader.solids(link.all(kind), told);
            if (shapes.isEmpty()) {
                return new Body(kind, shapes, null, told, null);
            }
            Moments united =
                    new ShapeUnion(choices.overlaps(), warning -> told.add(Gravity.MENDED, warning)).of(shapes);
            Body body = new Body(kind, shapes, united, told, null);
            Inertial filled = filled(body);
            if (filled != null && !Fault.of(filled).isEmpty()) {
                throw link.error("the link is too thin or too small for its inertia to be found in double precision");
            }
            return body;
        } catch (IOException | IllegalArgumentException e) {
            return new Body(kind, List.of(), null, told, placed(e));
        }
    }

    private MeshFormatException placed(Exception thrown) {
        return thrown instanceof MeshFormatException error ? error : link.error(String.valueOf(thrown.getMessage()));
    }

    private Body other() {
        if (other == null) {
            other = measure(choices.otherShapes());
        }
        return other;
    }

    private Body larger() {
        return other().volume() > own.volume() ? other() : own;
    }

    /** Returns a body filled with the stated mass or at the chosen density; nothing with neither. */
    private @Nullable Inertial filled(Body body) {
        double mass = choices.weighs() ? choices.density() * body.volume() : statedMass;
        Moments shape = body.united();
        return shape == null || !(mass > 0)
                ? null
                : new Inertial(new InertialElement(
                        mass, shape.centerOfMass(), shape.withMass(mass).inertia()));
    }

    /** Tells whether shapes could hold the stated mass, and warns if not. */
    private boolean describes(Body body) {
        double density = statedMass / body.volume();
        if (density > DENSEST) {
            warnings.add(
                    Gravity.INERTIAL,
                    String.format(
                            Locale.ROOT,
                            "its %s shapes would need a density of %.3g kg/m^3, so they do not describe it, and nothing is judged or rewritten by them alone",
                            body.kind(),
                            density));
        }
        return !(density > DENSEST);
    }

    private void compare(Moments shape, boolean modelHasInertials) {
        if (filled(own) == null && modelHasInertials) {
            warnings.add(
                    Gravity.INERTIAL,
                    "it states no positive mass and no density was given, so its mass and inertia are unknown");
        }
        boolean described = describes(own);
        if (stated == null) {
            return;
        }
        if (described
                && statedMass > 0
                && hasNegatedProducts(
                        stated.inertia(), shape.withMass(statedMass).inertia())) {
            warnings.add(
                    Gravity.INERTIAL,
                    "its ixy, ixz and iyz have the opposite sign to those of its shapes; CAD programs often print them so, but in URDF ixy is minus the integral of x y dm");
        }
        if (Fault.against(stated, new ConvexCover(own.shapes())).isEmpty()) {
            return;
        }
        List<LinkShape> all = new ArrayList<>(own.shapes());
        try {
            all.addAll(shapeReader.outlines(link.all(choices.otherShapes())));
        } catch (IOException | IllegalArgumentException e) {
            warnings.add(
                    Gravity.INERTIAL,
                    "what it states does not fit its " + own.kind() + " shapes, but is not judged without its "
                            + choices.otherShapes() + " shapes: " + link.cause(placed(e)));
            return;
        }
        Set<Fault> misfits = Fault.against(stated, new ConvexCover(all));
        if (!misfits.isEmpty() && (described || describes(larger()))) {
            faults.addAll(misfits);
        }
    }

    private @Nullable Correction correction(String name) {
        boolean sound = faults.stream().allMatch(Fault.UNREADABLE::equals);
        Correction fromShapes =
                choices.asksFor(name) || !sound || (inertialIsRejected && stated == null) ? fromShapes(name) : null;
        return fromShapes == null && inertialIsRejected && sound && stated != null
                ? new Correction(stated, Correction.Basis.STATED)
                : fromShapes;
    }

    private @Nullable Correction fromShapes(String name) {
        if (!choices.weighs() && !(statedMass > 0)) {
            return null;
        }
        Body body = choices.from() == null ? larger() : own;
        MeshFormatException unmeasured = choices.from() == null ? other().error() : null;
        if (unmeasured != null) {
            warnings.add(
                    Gravity.INERTIAL,
                    "only its collision shapes can correct it, since its visual shapes could not be measured: "
                            + link.cause(unmeasured));
        }
        Inertial filled = filled(body);
        // Whoever names a link and its density overrules its stated mass, which may be in grams.
        if (filled == null || !((choices.weighs() && choices.links().contains(name)) || describes(body))) {
            return null;
        }
        warnings.addAll("", body.warnings());
        if (body.uncertainty() > MOST_UNCERTAIN) {
            warnings.add(
                    Gravity.INERTIAL,
                    "it is not rewritten, since the volume of its " + body.kind() + " shapes could be off by "
                            + Math.round(100 * body.uncertainty())
                            + "%; close their gaps, or use its other shapes with --from");
            return null;
        }
        return new Correction(filled, Correction.Basis.valueOf(body.kind().toUpperCase(Locale.ROOT)));
    }

    /** Tells whether the products of inertia are large enough to matter, and within a tenth of the measured ones negated. */
    private static boolean hasNegatedProducts(double[][] stated, double[][] measured) {
        double[] products = {measured[0][1], measured[0][2], measured[1][2]};
        double size = Vectors.norm(products);
        Vectors.addTo(products, 1, new double[] {stated[0][1], stated[0][2], stated[1][2]});
        return size > (measured[0][0] + measured[1][1] + measured[2][2]) / 100 && Vectors.norm(products) < size / 10;
    }
}
