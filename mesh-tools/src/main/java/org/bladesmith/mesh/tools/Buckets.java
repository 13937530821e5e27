package org.bladesmith.mesh.tools;

import java.util.Arrays;

/** The numbers from 0, sorted by a label that each has. Those with a negative label are left out. */
public final class Buckets {
    private final int[] starts;
    private final int[] members;

    public Buckets(int[] labels, int count) {
        starts = new int[count + 2];
        for (int label : labels) {
            if (label >= 0) {
                starts[label + 2]++;
            }
        }
        for (int i = 2; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        members = new int[starts[count + 1]];
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] >= 0) {
                members[starts[labels[i] + 1]++] = i;
            }
        }
    }

    public int count() {
        return starts.length - 2;
    }

    /** Returns all numbers by label, in the array itself. */
    public int[] all() {
        return members;
    }

    /** Returns how many numbers have a label. */
    public int size(int label) {
        return starts[label + 1] - starts[label];
    }

    /** Returns the least number that has a label, which some must have. */
    public int first(int label) {
        return members[starts[label]];
    }

    /** Returns the numbers that have a label, ascending. */
    public int[] get(int label) {
        return Arrays.copyOfRange(members, starts[label], starts[label + 1]);
    }
}
