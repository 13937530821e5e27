package org.bladesmith.io.read.volume;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.bladesmith.io.element.Topology;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/** Version 2 of Gmsh's format repeats an element for each physical group that it is in. This finds those copies. */
final class GmshGroups {
    private final Map<Topology, TupleTable> seen = new EnumMap<>(Topology.class);
    private final Map<Topology, IntList> firstGroups = new EnumMap<>(Topology.class);

    /** Tells whether an element with these corners, in any order, was in this entity before, but in another group. */
    boolean isCopy(Topology topology, int[] nodes, int entity, int group) {
        int[] key = Arrays.copyOf(nodes, topology.corners() + 1);
        key[topology.corners()] = entity;
        Arrays.sort(key, 0, topology.corners());
        int number = seen.computeIfAbsent(topology, kind -> new TupleTable(key.length))
                .number(key, 0);
        IntList groups = firstGroups.computeIfAbsent(topology, kind -> new IntList());
        if (number == groups.size()) {
            groups.add(group);
        }
        return groups.get(number) != group;
    }
}
