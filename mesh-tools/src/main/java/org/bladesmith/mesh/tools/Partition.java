package org.bladesmith.mesh.tools;

/** Disjoint sets of the numbers from 0. The root of a set is its least member. */
public final class Partition {
    private final int[] parents;
    private int count;

    public Partition(int size) {
        parents = new int[size];
        for (int i = 0; i < size; i++) {
            parents[i] = i;
        }
    }

    public int root(int member) {
        int[] up = parents;
        while (up[member] != member) {
            int grandparent = up[up[member]];
            up[member] = grandparent;
            member = grandparent;
        }
        return member;
    }

    public void unite(int a, int b) {
        int first = root(a);
        int second = root(b);
        parents[Math.max(first, second)] = Math.min(first, second);
    }

    /** Takes out a number that is alone in its set. Its label will be -1. */
    public void exclude(int member) {
        parents[member] = -1;
    }

    /** Numbers the sets in the order of their least members, and returns each member's set. It ends the uniting. */
    public int[] label() {
        int next = 0;
        for (int i = 0; i < parents.length; i++) {
            int parent = parents[i];
            if (parent >= 0) {
                parents[i] = parent == i ? next++ : parents[parent];
            }
        }
        count = next;
        return parents;
    }

    /** Returns how many sets {@link #label} found. */
    public int count() {
        return count;
    }

    /** Returns the members of each set. It ends the uniting. */
    public Buckets sets() {
        int[] labels = label();
        return new Buckets(labels, count);
    }
}
