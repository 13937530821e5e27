package org.bladesmith.mesh.tools;

/** The size, growth and limit of a list on a primitive array. */
public abstract class PrimitiveList {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final String what;
    private final int width;
    private final int longest;
    private int size;
    private int capacity;

    PrimitiveList(String what, int width, int limit) {
        this.what = what;
        this.width = width;
        this.longest = (int) Math.min((long) width * limit, LONGEST_ARRAY);
    }

    abstract void resize(int entries);

    public final int size() {
        return size;
    }

    /** Adds entries for the caller to set, and returns the index of the first. */
    public final int extend(int entries) {
        if (entries > capacity - size) {
            grow(entries);
        }
        size += entries;
        return size - entries;
    }

    private void grow(int entries) {
        if (entries > longest - size) {
            throw new Full(what, longest / width);
        }
        reserve(Math.max(entries, size + 16));
    }

    /** Makes room for entries that are known to come. */
    public final void reserve(long entries) {
        int wanted = (int) Math.min(size + entries, longest);
        if (wanted > capacity) {
            resize(wanted);
            capacity = wanted;
        }
    }

    /** Drops all but the first entries. */
    public final void truncate(int entries) {
        size = entries;
    }

    final void trim() {
        if (capacity > size) {
            resize(size);
            capacity = size;
        }
    }

    /** Thrown where a list would grow past its limit. */
    public static final class Full extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Full(String what, int limit) {
            super("more than " + limit + " " + what + ", which is the limit");
        }
    }
}
