/** The moments of simplicial complexes in any dimension. */
module org.bladesmith.mesh {
    requires static org.jspecify;
    requires static jdk.incubator.vector;
    requires transitive org.bladesmith.algebra;
    requires transitive org.bladesmith.pga;
    requires org.bladesmith.mesh.tools;

    exports org.bladesmith.floating;
    exports org.bladesmith.mesh;
}
