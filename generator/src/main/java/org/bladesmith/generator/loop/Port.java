package org.bladesmith.generator.loop;

import java.util.List;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Value;

/**
 * An array through which numbers enter a loop or leave it.
 *
 * @param size how many numbers the array has for an item or a vertex
 * @param numbers those of one pass; at corners, those of each corner in turn
 * @param names of the variables for an item's numbers, where it is read
 */
public record Port(Kind kind, String array, int size, List<Value> numbers, List<String> names) {
    /** Where in its array a port has the numbers of one pass. */
    public enum Kind {
        /** At the same places for all passes. An input is shared, and an output is summed. */
        WHOLE,
        /** One item after another, as in x y z x y z. In a loop over cells, the first is that of the range. */
        ITEM,
        /** One component after another, as in x x y y z z. */
        PLANAR,
        /** At the vertices of a cell, through its indices. An output is added to its vertex. */
        CORNER,
        /** At the number of a cell. An output is added there. */
        CELL
    }

    public Port(Kind kind, String array, int size, List<Value> numbers) {
        this(kind, array, size, numbers, List.of());
    }

    public Port named(List<String> variables) {
        return new Port(kind, array, size, numbers, variables);
    }

    /** Makes a port whose numbers are nodes as they are. */
    public static Port of(Kind kind, String array, int size, List<Node> nodes) {
        return new Port(
                kind,
                array,
                size,
                nodes.stream().map(node -> new Value(1, node)).toList());
    }

    /** Tells whether this is at a cell or its corners, where an output is added. */
    public boolean isOnMesh() {
        return kind == Kind.CORNER || kind == Kind.CELL;
    }

    public List<Node> nodes() {
        return numbers.stream().map(Value::node).toList();
    }
}
