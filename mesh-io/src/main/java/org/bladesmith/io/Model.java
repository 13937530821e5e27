package org.bladesmith.io;

import java.util.List;
import java.util.Optional;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** What a mesh file holds. Immutable. */
public final class Model {
    private final Complex complex;
    private final @Nullable LengthUnit unit;
    private final List<String> warnings;

    Model(Complex complex, @Nullable LengthUnit unit, List<String> warnings) {
        this.complex = complex;
        this.unit = unit;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the file's cells of the highest dimension, placed by its scene and in its own unit. Never empty. */
    public Complex complex() {
        return complex;
    }

    /** Returns the unit of the coordinates, if the format states one, as 3MF and glTF do. */
    public Optional<LengthUnit> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns a sentence for each thing that the reader left out or had to decide. A clean file has none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return unit == null ? complex.toString() : complex + ", in " + unit.symbol();
    }
}
