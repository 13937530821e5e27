package org.bladesmith.io.read.collada;

import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.assemble.Transform;
import org.jspecify.annotations.Nullable;

/** A scene, a node or a geometry, where it is first placed. */
final class ColladaNode {
    final ColladaElement element;
    final ColladaFrame frame;
    final SceneNode group;
    final int depth;

    private final @Nullable ColladaNode parent;
    private final Transform transform;

    ColladaNode(
            ColladaElement element,
            ColladaFrame frame,
            SceneNode group,
            @Nullable ColladaNode parent,
            Transform transform) {
        this.element = element;
        this.frame = frame;
        this.group = group;
        this.parent = parent;
        this.transform = transform;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Returns the lowest node that holds both this and another. */
    ColladaNode above(ColladaNode other) {
        if (other.depth > depth) {
            return other.above(this);
        }
        return equals(other) || parent == null ? this : parent.above(other);
    }

    /** Returns the map from this node's numbers to those of one above it. */
    Transform into(ColladaNode upper) {
        return equals(upper) || parent == null
                ? Transform.IDENTITY
                : parent.into(upper).after(transform);
    }
}
