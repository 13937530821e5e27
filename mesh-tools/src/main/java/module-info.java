/** The lists, tables and trees that the mesh libraries are built with. It has no public API. */
module org.bladesmith.mesh.tools {
    requires static org.jspecify;
    requires org.bladesmith.algebra;

    exports org.bladesmith.mesh.tools to
            org.bladesmith.io,
            org.bladesmith.mesh;
}
