package org.bladesmith.algebra.internal.symbol;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Value;
import org.jspecify.annotations.Nullable;

/**
 * Where an element has no value. On numbers, one NaN spoils all that is computed from its element. In the graph it can
 * get lost: x / x is folded to 1, and a grade drops the other coefficients. So each element remembers what it was made
 * from, and a guard tests whatever may be NaN there and does not reach its test anyway.
 */
final class Doubt {
    /** Whether the element has a value for no input. */
    final boolean certain;

    private final Collection<Value> coefficients;
    private final List<Doubt> sources;
    /** Of a choice, its test. The sources are then its two sides, and only the one that is taken counts. */
    private final @Nullable Value test;
    /** Whether an infinite coefficient means no value too. */
    private final boolean mustBeFinite;

    private @Nullable Value hidden;

    Doubt(Collection<Value> coefficients, List<Doubt> sources, @Nullable Value test, boolean mustBeFinite) {
        this.coefficients = coefficients;
        this.sources = sources;
        this.test = test;
        this.mustBeFinite = mustBeFinite;
        this.certain = test != null
                ? sources.stream().allMatch(side -> side.certain)
                : sources.stream().anyMatch(source -> source.certain)
                        || coefficients.stream()
                                .anyMatch(value -> Double.isNaN(value.node().constant()));
    }

    /** Returns a number that is positive, but NaN where the element has no value and some of its numbers hide that. */
    Value hiddenFrom(Graph graph, Collection<Value> shown) {
        Set<Node> suspects = new LinkedHashSet<>();
        Set<Doubt> seen = new HashSet<>();
        for (Deque<Doubt> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
            Doubt next = pending.pop();
            if (seen.add(next)) {
                next.addSuspects(graph, suspects);
                pending.addAll(next.test == null ? next.sources : List.of());
            }
        }
        suspects.removeAll(Node.spoiling(shown.stream().map(Value::node).toList()));
        Value sum = graph.constant(1);
        for (Node suspect : suspects) {
            sum = graph.add(sum, graph.size(suspect));
        }
        return sum;
    }

    private void addSuspects(Graph graph, Set<Node> suspects) {
        for (Value value : coefficients) {
            if (mustBeFinite && value.node().mayBeInfinite()) {
                suspects.add(graph.timesZero(value.node()));
            } else if (value.node().mayStartNaN() || (test != null && !value.isConstant())) {
                suspects.add(value.node());
            }
        }
        if (test != null) {
            Value taken = graph.select(
                    test, sources.get(0).hidden(graph), sources.get(1).hidden(graph));
            if (!taken.isConstant()) {
                suspects.add(taken.node());
            }
        }
    }

    private Value hidden(Graph graph) {
        if (hidden == null) {
            hidden = hiddenFrom(graph, coefficients);
        }
        return hidden;
    }
}
