package org.bladesmith.io.assemble;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A group of parts and of placed groups. A group may be placed many times, so a small file can describe a huge scene:
 * it is counted, once for each node, before anything is copied.
 */
public final class SceneNode {
    private record Placement(SceneNode node, Transform transform) {}

    private final String name;
    private final List<Part> parts = new ArrayList<>();
    private final List<Placement> children = new ArrayList<>();

    /** What is taken away from all else that the node holds, until that has been done. */
    private @Nullable SceneNode negative;

    private boolean counting;
    private long instances;
    private long cells;
    private long coordinates;
    private int height;

    /** Takes what messages call the node. */
    public SceneNode(String name) {
        this.name = name;
    }

    public void add(Part part) {
        parts.add(part);
    }

    public void add(SceneNode child, Transform transform) {
        children.add(new Placement(child, transform));
    }

    /** Returns the group that is subtracted from this one. */
    public SceneNode negative() {
        negative = negative == null ? new SceneNode(name) : negative;
        return negative;
    }

    /** Drops all that the node holds. */
    public void clear() {
        parts.clear();
        children.clear();
        negative = null;
    }

    /** Makes one complex of everything below this node. */
    public Complex flatten(Source source) throws FormatException {
        count(source, 0);
        Assembler mesh = new Assembler(source);
        mesh.coordinates().reserve(coordinates);
        mesh.cells(2).reserve(3 * cells);
        double rounding = placeIn(source, mesh, Transform.IDENTITY);
        if (!Vectors.isFinite(mesh.coordinates().trimmed())) {
            throw source.error("the scene's transforms give a coordinate that is not finite");
        }
        if (cells > 0 && mesh.cellDimension() < 0) {
            throw source.error("the negative volumes leave nothing of " + name);
        }
        Complex all = mesh.inSpace();
        return Double.isFinite(rounding) && rounding > all.rounding() ? all.withRounding(rounding) : all;
    }

    private void count(Source source, int depth) throws FormatException {
        if (counting) {
            throw source.error("the scene has a cycle: " + name + " contains itself");
        }
        require(source, depth + height, Limits.NESTING, "levels of nesting");
        if (instances > 0) {
            return;
        }
        counting = true;
        instances = Math.max(1, parts.size());
        for (Part part : parts) {
            cells += part.cellCount();
            coordinates += part.coordinates.length;
        }
        List<Placement> all = new ArrayList<>(children);
        if (negative != null) {
            all.add(new Placement(negative, Transform.IDENTITY));
        }
        for (Placement child : all) {
            child.node.count(source, depth + 1);
            instances += child.node.instances;
            cells += child.node.cells;
            coordinates += child.node.coordinates;
            height = Math.max(height, child.node.height + 1);
        }
        require(source, instances, Limits.INSTANCES, "instances");
        require(source, cells, Limits.CELLS, "cells");
        require(source, coordinates / 3, Limits.VERTICES, "vertices");
        counting = false;
    }

    private void require(Source source, long amount, int limit, String what) throws FormatException {
        if (amount > limit) {
            throw source.error("at " + name + ", the scene has " + Limits.describe(what, limit));
        }
    }

    /** Returns the greatest rounding among the parts, as they are placed. */
    private double placeIn(Source source, Assembler mesh, Transform transform) throws FormatException {
        SceneNode taken = negative;
        negative = null;
        if (taken != null && taken.cells > 0 && taken.cells < cells) {
            double elsewhere = source.takeDoubt();
            Complex rest = Shells.minus(source, name, flatten(source), taken.flatten(source));
            clear();
            add(Part.of(rest, source));
            source.addDoubt(elsewhere);
        }
        double rounding = 0;
        for (Part part : parts) {
            part.placeIn(mesh, transform);
            rounding = Math.max(rounding, transform.stretch() * part.rounding());
            source.addDoubt(part.doubt == 0 ? 0 : part.doubt * Math.abs(transform.determinant()));
        }
        for (Placement child : children) {
            rounding = Math.max(rounding, child.node.placeIn(source, mesh, transform.after(child.transform)));
        }
        return rounding;
    }
}
