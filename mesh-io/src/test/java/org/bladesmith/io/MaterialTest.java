package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.bytes;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** What a format says is material, against JTS and against counted cubes. {@code -Dtrials} asks for more. */
class MaterialTest {
    private static final int TRIALS = Integer.getInteger("trials", 30);
    private static final int GRID = 5;

    private static double volume(Model model) {
        return Solid.of(model.complex()).moments().magnitude();
    }

    /** A convex figure on a small grid, so that corners and edges often coincide. */
    private static Geometry convex(Random random, int corners, boolean onGrid) {
        Coordinate[] points = new Coordinate[corners];
        for (int i = 0; i < corners; i++) {
            points[i] = onGrid
                    ? new Coordinate(random.nextInt(GRID), random.nextInt(GRID))
                    : new Coordinate(GRID * random.nextDouble(), GRID * random.nextDouble());
        }
        Geometry hull = new GeometryFactory().createMultiPointFromCoords(points).convexHull();
        return hull.getArea() > 0 ? hull : convex(random, corners, onGrid);
    }

    @Test
    void aPolygonIsItsOutlineLessItsHoles() throws IOException {
        for (int seed = 0; seed < 4 * TRIALS; seed++) {
            Random random = new Random(seed * 7919L);
            List<Geometry> used = new ArrayList<>();
            List<Geometry> polygons = new ArrayList<>();
            List<String> texts = new ArrayList<>();
            for (int polygon = random.nextInt(3); polygon >= 0; polygon--) {
                List<Geometry> rings = new ArrayList<>();
                for (int ring = random.nextInt(4); ring >= 0; ring--) {
                    boolean again = !used.isEmpty() && random.nextInt(4) == 0;
                    rings.add(
                            again ? used.get(random.nextInt(used.size())) : convex(random, 3 + 2 * ring, seed % 4 > 0));
                }
                used.addAll(rings);
                Collections.shuffle(rings, random);
                texts.add(rings.stream()
                        .map(ring -> (random.nextBoolean() ? ring : ring.reverse()).toText())
                        .map(text -> text.substring(text.indexOf('(') + 1, text.length() - 1))
                        .collect(Collectors.joining(", ", "(", ")")));
                rings.sort(Comparator.comparingDouble(ring -> -ring.getArea()));
                polygons.add(rings.stream()
                        .reduce((rest, hole) -> OverlayNGRobust.overlay(rest, hole, OverlayNG.DIFFERENCE))
                        .orElseThrow());
            }
            String text = "MULTIPOLYGON (" + String.join(", ", texts) + ")";
            Geometry expected = OverlayNGRobust.union(polygons);
            if (expected.getArea() > 1e-9) {
                Solid solid = Solid.of(read("a.wkt", text).complex());
                assertThat(solid.moments().magnitude()).as(text).isCloseTo(expected.getArea(), within(1e-10));
                assertThat(solid.moments().centerOfMass()[0])
                        .as(text)
                        .isCloseTo(expected.getCentroid().getX(), within(1e-8));
            }
        }
    }

    @Test
    void holesSubtractOnTheGlobeAlsoAcrossTheDateLine() throws IOException {
        String hole = "(-179.6 1, -179 1, -179 2, -179.6 2, -179.6 1)";
        String outline = "(179.9 0, -179.5 0, -179.5 3, 179.9 3, 179.9 0)";
        String notched = "(179.9 0, -179.5 0, -179.5 1, -179.6 1, -179.6 2, -179.5 2, -179.5 3, 179.9 3, 179.9 0)";
        double expected = volume(read("a.wkt", "SRID=4326;POLYGON(" + notched + ")"));
        for (String rings : List.of(outline + "," + hole, hole + "," + outline)) {
            assertThat(volume(read("a.wkt", "SRID=4326;POLYGON(" + rings + ")")) / expected)
                    .isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void aPolygonThatItsHoleCoversIsRefused() {
        assertRefused("a.wkt", "POLYGON((0 0,1 0,0 1,0 0),(0 0,1 0,0 1,0 0))", "leave nothing");
    }

    /** A box on the grid, with what it is for. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Box(double[] low, double[] high, int role) {
        static Box random(Random random, int d, int role) {
            double[] low = random.ints(d, 0, GRID - 1).asDoubleStream().toArray();
            double[] high = IntStream.range(0, d)
                    .mapToDouble(axis -> low[axis] + 1 + random.nextInt(GRID - (int) low[axis]))
                    .toArray();
            return new Box(low, high, role);
        }

        boolean holds(int cube) {
            for (int axis = 0; axis < low.length; axis++, cube /= GRID) {
                if (cube % GRID < low[axis] || cube % GRID >= high[axis]) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The roles of boxes. Any other is a modifier. */
    private static final int PART = 0;

    private static final int NEGATIVE = 1;

    private static List<Box> boxes(Random random, int d, int roles) {
        return IntStream.range(0, 2 + random.nextInt(4))
                .mapToObj(i -> Box.random(random, d, i == 0 ? PART : random.nextInt(roles)))
                .toList();
    }

    private static double cubes(int d, Predicate<Integer> isMaterial) {
        return (double) IntStream.range(0, (int) Math.pow(GRID, d))
                .boxed()
                .filter(isMaterial)
                .count();
    }

    private static long layers(List<Box> boxes, int role, int cube) {
        return boxes.stream().filter(box -> box.role == role && box.holds(cube)).count();
    }

    /** Turns about x and then about y, by an angle whose sine is 0.6. */
    private static double[] turned(double[] xyz, boolean turn) {
        for (int at = 0; turn && at < xyz.length; at += 3) {
            for (int a : new int[] {at + 1, at}) {
                double first = xyz[a];
                xyz[a] = 0.8 * first - 0.6 * xyz[at + 2];
                xyz[at + 2] = 0.6 * first + 0.8 * xyz[at + 2];
            }
        }
        return xyz;
    }

    private static String mesh(List<Box> boxes, boolean inward, boolean turn) {
        StringBuilder vertices = new StringBuilder();
        StringBuilder triangles = new StringBuilder();
        for (int i = 0; i < boxes.size(); i++) {
            Complex box = Complex.box(boxes.get(i).low, boxes.get(i).high);
            double[] xyz = turned(box.coordinates(), turn);
            for (int at = 0; at < xyz.length; at += 3) {
                vertices.append("<vertex x='" + xyz[at] + "' y='" + xyz[at + 1] + "' z='" + xyz[at + 2] + "'/>");
            }
            int flip = inward && boxes.get(i).role == NEGATIVE ? 1 : 0;
            for (int cell = 0; cell < 12; cell++) {
                triangles.append("<triangle v1='" + (8 * i + box.index(cell, flip)) + "' v2='"
                        + (8 * i + box.index(cell, 1 - flip)) + "' v3='" + (8 * i + box.index(cell, 2)) + "'/>");
            }
        }
        return "<mesh><vertices>" + vertices + "</vertices><triangles>" + triangles + "</triangles></mesh>";
    }

    private static byte[] project(String objects, String items, String name, String settings) {
        return Samples.zip(Map.of(
                "3D/3dmodel.model",
                bytes(Samples.model3mf("", objects, items)),
                "Metadata/" + name + ".config",
                bytes("<config><object id='9'>" + settings + "</object></config>")));
    }

    /** Odd seeds are turned, so their flush faces swell by about 1e-12 of the size. */
    private static void assertVolume(int seed, byte[] file, double expected) throws IOException {
        Solid solid = Solid.of(read("a.3mf", file).complex());
        assertThat(solid.moments().magnitude()).as("seed " + seed).isCloseTo(expected, within(1e-8));
        assertThat(solid.uncertainty()).as("seed " + seed).isZero();
        assertThat(solid.findings()).as("seed " + seed).noneMatch(finding -> finding.kind() == Finding.Kind.HOLE);
    }

    @Test
    void inwardShellsSubtractWhereverTheyLie() throws IOException {
        for (int seed = 0; seed < TRIALS; seed++) {
            List<Box> boxes = boxes(new Random(seed * 7919L), 3, 2);
            double expected = cubes(3, cube -> layers(boxes, PART, cube) > layers(boxes, NEGATIVE, cube));
            String object = "<object id='9'>" + mesh(boxes, true, seed % 2 == 1) + "</object>";
            if (expected > 0) {
                assertVolume(seed, project(object, "<item objectid='9'/>", "none", ""), expected);
            }
        }
    }

    /** Each object is placed twice, once mirrored. A second object fills part of what the first has cut out. */
    @Test
    void negativeVolumesSubtractFromTheirOwnObjectAndModifiersAreNothing() throws IOException {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed * 7919L);
            List<Box> boxes = boxes(random, 3, 3);
            Box other = Box.random(random, 3, PART);
            boolean turn = seed % 2 == 1;
            Predicate<Integer> own = cube -> layers(boxes, PART, cube) > 0 && layers(boxes, NEGATIVE, cube) == 0;
            double expected = cubes(3, own) + cubes(3, own.or(other::holds));
            StringBuilder prusa = new StringBuilder();
            StringBuilder bambu = new StringBuilder();
            StringBuilder parts = new StringBuilder();
            StringBuilder components = new StringBuilder();
            for (int i = 0; i < boxes.size(); i++) {
                int role = boxes.get(i).role;
                prusa.append("<volume firstid='" + 12 * i + "' lastid='" + (12 * i + 11)
                        + "'><metadata key='volume_type'" + " value='"
                        + List.of("ModelPart", "NegativeVolume", "SupportBlocker")
                                .get(role) + "'/></volume>");
                bambu.append("<part id='" + i + "' subtype='"
                        + List.of("normal_part", "negative_part", "modifier_part")
                                .get(role) + "'/>");
                parts.append("<object id='" + i + "' type='" + (role == PART ? "model" : "other") + "'>"
                        + mesh(List.of(boxes.get(i)), false, turn) + "</object>");
                components.append("<component objectid='" + i + "'/>");
            }
            String second = "<object id='8'>" + mesh(List.of(other), false, turn) + "</object><object id='9'>";
            String items = "<item objectid='9'/><item objectid='8'/>"
                    + "<item objectid='9' transform='-1 0 0 0 1 0 0 0 1 -32 0 0'/>";
            String whole = second + mesh(boxes, false, turn) + "</object>";
            String assembly = parts + second + "<components>" + components + "</components></object>";
            assertVolume(seed, project(whole, items, "Slic3r_PE_model", prusa.toString()), expected);
            assertVolume(seed, project(assembly, items, "model_settings", bambu.toString()), expected);
        }
    }

    @Test
    void settingsThatDoNotFitTheModelAreRefused() {
        String object =
                "<object id='9'>" + mesh(List.of(Box.random(new Random(1), 3, PART)), false, false) + "</object>";
        String item = "<item objectid='9'/>";
        assertRefused(
                "a.3mf", project(object, item, "Slic3r_PE_model", "<volume firstid='0' lastid='12'/>"), "do not fit");
        assertRefused(
                "a.3mf",
                project(object, item, "model_settings", "<part id='4' subtype='negative_part'/>"),
                "'negative_part'");
    }

    /** Each box is filled with the cones from one of its corners, in either orientation. */
    @Test
    void cellsThatOverlapCountOnce() {
        for (int seed = 0; seed < 2 * TRIALS; seed++) {
            int d = seed % 20 == 19 ? 4 : 1 + seed % 3;
            Random random = new Random(seed * 7919L);
            List<Box> boxes = boxes(random, d, 1);
            List<Double> coordinates = new ArrayList<>();
            List<Integer> indices = new ArrayList<>();
            for (Box box : boxes) {
                Complex skin = Complex.box(box.low, box.high);
                int first = coordinates.size() / d;
                int apex = random.nextInt(skin.vertexCount());
                for (double x : turned(skin.coordinates(), d == 3 && seed % 2 == 1)) {
                    coordinates.add(x);
                }
                for (int cell = 0; cell < skin.cellCount(); cell++) {
                    List<Integer> corners = new ArrayList<>(List.of(first + apex));
                    for (int corner = 0; corner < d; corner++) {
                        corners.add(first + skin.index(cell, corner));
                    }
                    Collections.shuffle(corners, random);
                    indices.addAll(corners);
                }
            }
            Complex cells = Complex.of(
                    d,
                    d,
                    coordinates.stream().mapToDouble(x -> x).toArray(),
                    indices.stream().mapToInt(i -> i).toArray());
            double expected = cubes(d, cube -> layers(boxes, PART, cube) > 0);
            assertThat(Solid.of(cells).moments().magnitude()).as("seed " + seed).isCloseTo(expected, within(1e-10));
            if (d > 1) {
                assertThat(Tank.of(cells).capacity()).as("seed " + seed).isCloseTo(expected, within(1e-10));
            }
        }
    }

    /** The inner nodes of a block move so far that elements fold over, and some turn inside out. */
    @Test
    void tangledElementsCountOnce() throws IOException {
        for (int seed = 0; seed < TRIALS / 4; seed++) {
            Random random = new Random(seed * 7919L);
            StringBuilder file = new StringBuilder("MeshVersionFormatted 2\nDimension 3\nVertices 125\n");
            for (int i = 0; i < 125; i++) {
                boolean inner = i % 5 % 4 > 0 && i / 5 % 5 % 4 > 0 && i / 25 % 4 > 0;
                for (int x : new int[] {i % 5, i / 5 % 5, i / 25}) {
                    file.append(inner ? x + 3 * (random.nextDouble() - 0.5) : x).append(' ');
                }
                file.append("0\n");
            }
            file.append("Hexahedra 64\n");
            for (int cell = 0; cell < 64; cell++) {
                for (int corner : new int[] {1, 2, 7, 6, 26, 27, 32, 31}) {
                    file.append(corner + cell % 4 + 5 * (cell / 4 % 4) + 25 * (cell / 16))
                            .append(' ');
                }
                file.append("0\n");
            }
            Solid block = Solid.of(read("a.mesh", file + "End").complex());
            assertThat(block.moments().magnitude()).as("seed " + seed).isCloseTo(64, within(1e-11));
            assertThat(block.boundaryMagnitude()).isCloseTo(96, within(1e-11));
        }
    }

    @Test
    void aConcaveElementDoesNotFillItsNotch() throws IOException {
        String dart = "MeshVersionFormatted 2\nDimension 3\nVertices 8\n0 0 0 0\n4 2 0 0\n0 4 0 0\n3 2 0 0\n"
                + "0 0 1 0\n4 2 1 0\n0 4 1 0\n3 2 1 0\nHexahedra 1\n1 2 3 4 5 6 7 8 0\nEnd";
        assertThat(volume(read("a.mesh", dart))).isCloseTo(2, within(1e-13));
    }

    /** The parabola on the first triangle's long side adds 4/3 of the triangle under its mid-node. */
    @Test
    void meditsExtraVerticesAreMidNodes() throws IOException {
        String file =
                "MeshVersionFormatted 2\nDimension 2\nVertices 7\n0 0 0\n8 0 0\n0 6 0\n4 0 0\n5 4 0\n0 3 0\n-1 0 0\n"
                        + "Triangles 2\n1 2 3 0\n1 3 7 0\nExtraVerticesAtTriangles 2\n1 3 4 5 6\n2 0\nEnd";
        Model model = read("a.mesh", file);
        assertThat(volume(model)).isCloseTo(27 + 28.0 / 3, within(1e-12));
        assertThat(model.warnings()).isEmpty();
        assertRefused("a.mesh", file.replace("\n2 0", "\n3 0"), ":16:", "element 3 of 2");
        assertRefused("a.mesh", file.replace("3 4 5 6", "2 4 5"), "5-node triangles");
        assertRefused("a.mesh", file.replace("1 2 3 0", "1 2 3 4 4 5 5 6 6 7 0"), "third or higher order");
    }
}
