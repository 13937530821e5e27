package org.bladesmith.mesh.solid.contact;

import java.util.concurrent.atomic.AtomicLong;

/** How much work the crossings of a mesh may cost. The limits grow only in proportion to the mesh. */
public final class Budget {
    private static final long BASE = 2_000_000;
    private static final long FOR_EACH_FACET = 16;

    /** A step is one cheap test, of a pair of facets that come close, say. */
    private static final long STEPS_FOR_EACH = 40;

    private final long limit;
    private final AtomicLong contacts = new AtomicLong();
    private final AtomicLong pieces = new AtomicLong();
    private final AtomicLong steps = new AtomicLong();

    public Budget(int facets) {
        this.limit = limit(facets);
    }

    /** Returns how many pairs of so many facets may meet, and how many cuts may be made in them. */
    public static long limit(int facets) {
        return BASE + FOR_EACH_FACET * facets;
    }

    void addContacts(long count) {
        add(contacts, count, limit);
    }

    public void addPieces(long count) {
        add(pieces, count, limit);
    }

    public void addSteps(long count) {
        add(steps, count, STEPS_FOR_EACH * limit);
    }

    private static void add(AtomicLong total, long count, long most) {
        if (total.addAndGet(count) > most) {
            throw new Spent();
        }
    }

    /** Thrown where the work passes a limit. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Spent() {
            super(null, null, false, false);
        }
    }
}
