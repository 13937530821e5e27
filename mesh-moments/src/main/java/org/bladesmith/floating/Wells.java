package org.bladesmith.floating;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.cut.Pools.Pool;

/**
 * Keeps the water out of each well in a deck for as long as its rim is above the water. A cut would fill it from the
 * moment that its floor is below. So a rest is found with all wells open, and again with those closed that were wet
 * without cause.
 */
final class Wells {
    /** With all wells open. */
    final Loading loading;

    private final Basins basins;
    private final Function<Tank, Loading> load;
    private final Map<List<Pool>, Loading> withClosed = new ConcurrentHashMap<>();

    Wells(Basins basins, Function<Tank, Loading> load) {
        this.basins = basins;
        this.load = load;
        this.loading = load.apply(basins.hull(List.of()));
    }

    /** Returns the rest that the hull finds from upright. */
    Position settle() {
        return rest(Descent::settle);
    }

    /** Returns the rest that the hull finds from an even keel, held at a roll. */
    Position atRoll(double roll) {
        return rest(own -> Descent.atRoll(own, roll));
    }

    private Position rest(Function<Loading, Position> descent) {
        Position open = descent.apply(loading);
        List<Pool> closed = basins.doubtfulWells(open);
        while (!closed.isEmpty() && !loading.isSubmerged()) {
            Position at = descent.apply(withClosed.computeIfAbsent(closed, wells -> load.apply(basins.hull(wells))));
            List<Pool> dry = closed.stream()
                    .filter(well -> basins.lowest(well, at, true) >= at.displaced.level())
                    .toList();
            if (dry.size() == closed.size()) {
                return at.loading.wetOpenings(at).size()
                                > loading.wetOpenings(open).size()
                        ? open
                        : at;
            }
            closed = dry;
        }
        return open;
    }
}
