package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.union.Envelope;
import org.bladesmith.mesh.solid.union.Union;

/** Adds up the moments of shells: all together, or body by body. */
final class Bodies {
    private Bodies() {}

    /** Adds pairwise, so that rounding hardly grows with the number of parts. There must be at least one. */
    static Moments sum(List<Moments> parts) {
        int half = parts.size() / 2;
        return half == 0 ? parts.get(0) : sum(parts.subList(0, half)).add(sum(parts.subList(half, parts.size())));
    }

    static Moments enclosed(List<Envelope> surfaces) {
        List<Moments> parts = new ArrayList<>();
        for (Envelope surface : surfaces) {
            parts.add(new Moments(surface.cells.d, surface.inside()));
        }
        return sum(parts);
    }

    /** Adds each cavity to the body around it, and leaves out a body that its cavities use up. */
    static List<Moments> of(int d, Union union, boolean films) {
        Map<Shell, List<Moments>> parts = new LinkedHashMap<>();
        for (Shell shell : union.shells()) {
            parts.put(shell, new ArrayList<>());
        }
        for (Shell shell : union.shells()) {
            Objects.requireNonNull(parts.get(shell.body())).add(new Moments(d, union.inside(shell)));
        }
        List<Moments> bodies = new ArrayList<>();
        for (Map.Entry<Shell, List<Moments>> body : parts.entrySet()) {
            Moments moments = body.getValue().isEmpty() ? Moments.empty(d, d) : sum(body.getValue());
            if (moments.magnitude() > body.getKey().rounding()
                    && (films || !body.getKey().isFilm())) {
                bodies.add(moments);
            }
        }
        return bodies;
    }
}
