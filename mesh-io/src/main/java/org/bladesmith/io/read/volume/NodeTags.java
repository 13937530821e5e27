package org.bladesmith.io.read.volume;

import java.util.HashMap;
import java.util.Map;

/** Finds vertices by the tags that a file gives them. Tags that count up by one, as most do, take no memory. */
final class NodeTags {
    private final Map<Long, Integer> scattered = new HashMap<>();
    private long first;
    private int consecutive;

    /** Gives the next vertex its tag, or returns false if the tag is taken. */
    boolean add(long tag) {
        if (find(tag) >= 0) {
            return false;
        }
        if (consecutive == 0) {
            first = tag;
        }
        if (scattered.isEmpty() && tag == first + consecutive) {
            consecutive++;
        } else {
            scattered.put(tag, consecutive + scattered.size());
        }
        return true;
    }

    /** Returns the vertex, or -1. */
    int find(long tag) {
        if (tag >= first && Long.compareUnsigned(tag - first, consecutive) < 0) {
            return (int) (tag - first);
        }
        return scattered.getOrDefault(tag, -1);
    }
}
