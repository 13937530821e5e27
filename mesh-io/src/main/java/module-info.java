/** Reads and writes mesh files. */
module org.bladesmith.io {
    requires transitive org.bladesmith.mesh;
    requires static org.jspecify;
    requires static proj4j; // shaded into this module
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires java.xml;

    exports org.bladesmith.io;
    exports org.bladesmith.io.robot;
}
