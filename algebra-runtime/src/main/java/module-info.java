/** Geometric algebra for any signature, and the interface that formulas are written against. */
module org.bladesmith.algebra {
    requires static org.jspecify;

    exports org.bladesmith.algebra;
    exports org.bladesmith.algebra.ring;
    exports org.bladesmith.algebra.sum;

    // Only generated code calls this one, so the Javadoc leaves it out.
    exports org.bladesmith.algebra.support;
    exports org.bladesmith.algebra.internal to
            org.bladesmith.generator,
            org.bladesmith.mesh,
            org.bladesmith.mesh.tools;
    exports org.bladesmith.algebra.internal.graph to
            org.bladesmith.generator;
    exports org.bladesmith.algebra.internal.symbol to
            org.bladesmith.generator;
    exports org.bladesmith.algebra.internal.function to
            org.bladesmith.generator;
}
