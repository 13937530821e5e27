package org.bladesmith.mesh;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mesh bounds no solid, crosses itself too often to be measured, or needs a repair under {@link Solid#strict}. */
public final class InvalidMeshException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Finding finding;

    /** Null in an exception that the first release stored. */
    private final Finding @Nullable [] others;

    InvalidMeshException(Finding finding) {
        this(finding, finding.fault(), List.of());
    }

    InvalidMeshException(Finding finding, String message, List<Finding> all) {
        super(message);
        this.finding = finding;
        this.others = all.stream().filter(other -> !other.equals(finding)).toArray(Finding[]::new);
    }

    /** Returns the cause. Where there are several, this is the first. */
    public Finding finding() {
        return finding;
    }

    /** Returns the cause, and then all else that was found before the mesh was refused, to show where its faults are. */
    public List<Finding> findings() {
        return others == null
                ? List.of(finding)
                : Stream.concat(Stream.of(finding), Stream.of(others)).toList();
    }
}
