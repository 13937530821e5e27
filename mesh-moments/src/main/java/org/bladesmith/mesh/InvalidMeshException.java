package org.bladesmith.mesh;

/** A mesh bounds no solid, or has a fault that {@link Solid#strict} does not mend. */
public final class InvalidMeshException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Finding finding;

    InvalidMeshException(Finding finding) {
        this(finding, finding.fault());
    }

    InvalidMeshException(Finding finding, String message) {
        super(message);
        this.finding = finding;
    }

    /** Returns the cause. Where there are several, this is the first. */
    public Finding finding() {
        return finding;
    }
}
