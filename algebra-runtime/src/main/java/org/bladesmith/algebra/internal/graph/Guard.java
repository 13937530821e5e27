package org.bladesmith.algebra.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The branches that must be taken for a value to count, latest test first. */
record Guard(List<Guard.Branch> branches) {
    static final Guard ALWAYS = new Guard(List.of());

    private static final Comparator<Branch> ORDER = Comparator.comparingInt((Branch branch) -> branch.test.node().id)
            .thenComparingDouble(branch -> branch.test.factor())
            .thenComparing(Branch::positive)
            .reversed();

    /** One side of {@code test > 0}. */
    record Branch(Value test, boolean positive) {}

    /** Returns the branches that all of some guards have. */
    static Guard common(Collection<Guard> guards) {
        List<Branch> common = new ArrayList<>(guards.iterator().next().branches);
        guards.forEach(guard -> common.retainAll(guard.branches));
        return new Guard(common);
    }

    /** Returns a guard that holds where any of some guards does. It has a test of its own if it needs one. */
    static Guard any(Graph graph, Collection<Guard> guards) {
        Guard common = common(guards);
        if (guards.contains(common)) {
            return common;
        }
        List<Guard> rests = guards.stream().map(guard -> guard.beyond(common)).toList();
        if (rests.stream().anyMatch(rest -> rest.branches.size() == 1 && rests.contains(rest.opposite()))) {
            return common;
        }
        Value holds = graph.constant(0);
        for (Guard rest : rests) {
            holds = rest.select(graph, graph.constant(1), holds);
        }
        return common.and(holds, true);
    }

    Guard and(Value test, boolean positive) {
        return new Guard(Stream.concat(branches.stream(), Stream.of(new Branch(test, positive)))
                .distinct()
                .sorted(ORDER)
                .toList());
    }

    /** Returns what this guard asks for and another does not. */
    Guard beyond(Guard other) {
        return new Guard(branches.stream()
                .filter(branch -> !other.branches.contains(branch))
                .toList());
    }

    /** Returns the value where this guard holds, and zero elsewhere. */
    Value cutOff(Graph graph, Value value) {
        Value zero = graph.constant(0);
        if (branches.size() > 2) {
            // Nested branches share the start of this one test, so a long chain of them stays linear.
            return ALWAYS.and(select(graph, graph.constant(1), zero), true).cutOff(graph, value);
        }
        return value.isConstant()
                ? select(graph, value, zero)
                : graph.scale(select(graph, new Value(1, value.node()), zero), value.factor());
    }

    private Guard opposite() {
        return ALWAYS.and(branches.get(0).test, !branches.get(0).positive);
    }

    private Value select(Graph graph, Value then, Value otherwise) {
        Value chosen = then;
        for (Branch branch : branches) {
            chosen = branch.positive
                    ? graph.select(branch.test, chosen, otherwise)
                    : graph.select(branch.test, otherwise, chosen);
        }
        return chosen;
    }
}
