/** The moments of simplicial complexes in any dimension. */
module org.bladesmith.mesh {
    requires static org.jspecify;
    requires transitive org.bladesmith.algebra;

    exports org.bladesmith.mesh;
}
