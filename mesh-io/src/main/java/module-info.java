/** Reads and writes mesh files. */
module org.bladesmith.io {
    requires transitive org.bladesmith.mesh;
    requires static org.jspecify;
    requires static proj4j; // shaded into this module
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.apache.commons.cli;
    requires org.apache.commons.io;
    requires org.bladesmith.mesh.tools;

    exports org.bladesmith.io;
    exports org.bladesmith.io.robot;

    // What the two front ends share. It is no part of the public API.
    exports org.bladesmith.io.file to
            org.bladesmith.cli;
    exports org.bladesmith.measure to
            org.bladesmith.cli,
            org.bladesmith.spark;
    exports org.bladesmith.measure.input to
            org.bladesmith.cli,
            org.bladesmith.spark;
    exports org.bladesmith.measure.options to
            org.bladesmith.cli,
            org.bladesmith.spark;
    exports org.bladesmith.measure.output to
            org.bladesmith.cli,
            org.bladesmith.spark;
}
