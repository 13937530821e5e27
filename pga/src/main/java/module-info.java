/** Generated types for the plane-based algebras R(d,0,1), d = 2..5. */
module org.bladesmith.pga {
    requires transitive org.bladesmith.algebra;
    requires static jdk.incubator.vector;

    exports org.bladesmith.pga2;
    exports org.bladesmith.pga3;
    exports org.bladesmith.pga4;
    exports org.bladesmith.pga5;
}
