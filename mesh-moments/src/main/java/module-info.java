/** The moments of simplicial complexes in any dimension. */
module org.bladesmith.mesh {
    requires static org.jspecify;
    requires static jdk.incubator.vector;
    requires transitive org.bladesmith.algebra;
    requires transitive org.bladesmith.pga;

    exports org.bladesmith.floating;
    exports org.bladesmith.mesh;
    exports org.bladesmith.mesh.formula to
            org.bladesmith.io;
    exports org.bladesmith.mesh.cells to
            org.bladesmith.io;
    exports org.bladesmith.mesh.tools to
            org.bladesmith.io;
}
