/** The moments of simplicial complexes in any dimension. */
module org.bladesmith.mesh {
    requires static org.jspecify;
    requires static jdk.incubator.vector;
    requires transitive org.bladesmith.algebra;
    requires transitive org.bladesmith.pga;

    exports org.bladesmith.floating;
    exports org.bladesmith.mesh;

    // Lists, tables and trees, which know nothing of meshes.
    exports org.bladesmith.mesh.tools to
            org.bladesmith.io;
}
