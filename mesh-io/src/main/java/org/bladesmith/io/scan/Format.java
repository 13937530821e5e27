package org.bladesmith.io.scan;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The formats, with their names and endings. */
public enum Format {
    STL("STL", ".stl"),
    OBJ("OBJ", ".obj"),
    PLY("PLY", ".ply"),
    OFF("OFF", ".off"),
    GLTF("glTF", ".gltf"),
    GLB("GLB", ".glb"),
    THREE_MF("3MF", ".3mf"),
    COLLADA("COLLADA", ".dae"),
    GMSH("Gmsh", ".msh"),
    VTK("VTK", ".vtk"),
    VTU("VTK's XML", ".vtu"),
    VTP("VTK's XML", ".vtp"),
    MEDIT("Medit", ".mesh"),
    WKT("WKT", ".wkt"),
    GEOJSON("GeoJSON", ".geojson"),
    JSON("JSON", ".json");

    /** The length in metres of each unit that 3MF has a name for. */
    public static final Map<String, Double> THREE_MF_UNITS = Map.of(
            "micron", 1e-6, "millimeter", 1e-3, "centimeter", 1e-2, "inch", 0.0254, "foot", 0.3048, "meter", 1.0);

    private final String title;
    private final String ending;

    Format(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    public String title() {
        return title;
    }

    public String ending() {
        return ending;
    }

    public boolean isWritten() {
        return this != COLLADA && this != VTU && this != VTP;
    }

    /** Returns the format that a file's name claims, looking past {@code .gz}. */
    public static @Nullable Format ofName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = isGzipped(name) ? lower.substring(0, lower.length() - 3) : lower;
        for (Format format : values()) {
            if (plain.endsWith(format.ending)) {
                return format;
            }
        }
        return null;
    }

    public static boolean isGzipped(String name) {
        return name.regionMatches(true, name.length() - 3, ".gz", 0, 3);
    }
}
