package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hexahedra, prisms, pyramids and second-order elements, against closed forms. A node is three digits: x, y and z. */
class ElementsTest {
    private static final String HEXAHEDRON = "000 400 440 040 004 404 444 044";
    static final String HEXAHEDRON_20 = HEXAHEDRON + " 200 420 240 020 204 424 244 024 002 402 442 042";

    private static String points(String nodes, String end) {
        return nodes.replaceAll("(.)(.)(.) ?", "$1 $2 $3" + end + "\n");
    }

    private static String numbers(int first, String nodes) {
        return IntStream.range(first, first + count(nodes))
                .mapToObj(i -> " " + i)
                .collect(Collectors.joining());
    }

    private static int count(String nodes) {
        return (nodes.length() + 1) / 4;
    }

    static String vtk(int type, String nodes) {
        return Samples.VTK_HEAD + "UNSTRUCTURED_GRID\nPOINTS " + count(nodes) + " float\n" + points(nodes, "")
                + "CELLS 1 " + (count(nodes) + 1) + "\n" + count(nodes) + numbers(0, nodes) + "\nCELL_TYPES 1\n" + type
                + "\n";
    }

    private static String gmsh(int type, String nodes) {
        return "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n1 0 0 0\n3 1 0 " + count(nodes) + "\n" + numbers(1, nodes)
                + "\n" + points(nodes, "") + "$EndNodes\n$Elements\n1 1 1 1\n3 1 " + type + " 1\n1" + numbers(1, nodes)
                + "\n$EndElements\n";
    }

    static String medit(String keyword, String nodes) {
        return "MeshVersionFormatted 2\nDimension 3\nVertices " + count(nodes) + "\n" + points(nodes, " 0") + keyword
                + " 1\n" + numbers(1, nodes) + " 0\nEnd\n";
    }

    /** A node in the wrong place of a table would make the element curved, and change its figures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vtk 11 | 64 | 96 | 000 400 040 440 004 404 044 444
            vtk 12 | 64 | 96 | CUBE
            vtk 12 | 64 | 96 | CUBE 200 420 240 020 204 424 244 024 002 402 442 042
            vtk 25 | 64 | 96 | CUBE 200 420 240 020 204 424 244 024 002 402 442 042
            vtk 29 | 64 | 96 | CUBE 200 420 240 020 204 424 244 024 002 402 442 042 022 422 202 242 220 224 222
            vtk 72 | 64 | 96 | CUBE 200 420 240 020 204 424 244 024 002 402 442 042 022 422 202 242 220 224 222
            vtk 72 | 64 | 96 | CUBE 200 420 240 020 204 424 244 024 002 402 042 442 022 422 202 242 220 224 222
            gmsh 17 | 64 | 96 | CUBE 200 020 002 420 402 240 442 042 204 024 424 244
            gmsh 12 | 64 | 96 | CUBE 200 020 002 420 402 240 442 042 204 024 424 244 220 202 022 422 242 224 222
            medit Hexahedra | 64 | 96 | CUBE 200 020 002 420 402 240 442 042 204 024 424 244
            medit HexahedraQ2 | 64 | 96 | CUBE 200 420 240 020 204 424 244 024 002 402 442 042 220 224 202 422 242 022 222
            vtk 13 | 48 | 96 | 000 060 800 002 062 802
            gmsh 6 | 48 | 96 | 000 800 060 002 802 062
            vtk 26 | 48 | 96 | 000 060 800 002 062 802 030 430 400 032 432 402 001 061 801
            gmsh 13 | 48 | 96 | 000 800 060 002 802 062 400 030 001 430 801 061 402 032 432 401 031 431
            vtk 14 | 48 | 96 | 000 600 660 060 334
            gmsh 19 | 128 | 192 | 000 800 880 080 006 400 040 003 840 403 480 443 043
            vtk 27 | 128 | 192 | 000 800 880 080 006 400 840 480 040 003 403 443 043
            gmsh 11 | 36 | 0 | 000 600 060 006 300 330 030 003 033 303
            vtk 24 | 36 | 0 | 000 600 060 006 200 330 030 003 303 033
            medit TetrahedraP2 | 36 | 0 | 000 600 060 006 300 330 030 003 303 033
            gmsh 9 | 24 | 24 | 000 800 060 400 430 030
            vtk 23 | 16 | 16 | 000 400 440 040 200 420 240 020
            medit QuadrilateralsQ2 | 16 | 16 | 000 400 440 040 200 420 240 020 220
            vtk 21 | 4 | 0 | 000 400 200
            """)
    void straightElementsAreExactAndCurvedOnesClose(String kind, double magnitude, double boundary, String stated)
            throws IOException {
        String nodes = stated.replace("CUBE", HEXAHEDRON);
        String type = kind.substring(kind.indexOf(' ') + 1);
        String file = kind.startsWith("medit")
                ? medit(type, nodes)
                : kind.startsWith("vtk") ? vtk(Integer.parseInt(type), nodes) : gmsh(Integer.parseInt(type), nodes);
        Model model = read("mesh", file);
        assertThat(model.warnings()).isEmpty();
        assertThat(measure(model).magnitude()).isCloseTo(magnitude, within(1e-12));
        if (boundary > 0) {
            assertThat(Moments.of(model.complex().boundary()).magnitude()).isCloseTo(boundary, within(1e-12));
        }
        if (model.complex().cellDimension() == 3 && count(nodes) > 8 && !nodes.contains("006 200")) {
            // The shear z + x²/8 keeps the volume, and raises the centre by the mean of x²/8.
            Moments straight = measure(model);
            double[] center = straight.centerOfMass();
            center[2] += (straight.secondMoment()[0][0] / magnitude + center[0] * center[0]) / 8;
            Model bent = read("mesh", sheared(file, 0));
            assertThat(bent.warnings()).isEmpty();
            assertThat(measure(bent).magnitude()).isCloseTo(magnitude, within(1e-4 * magnitude));
            assertThat(measure(bent).centerOfMass()).containsExactly(center, within(1e-4));
        }
    }

    /** Raises each node by (x - start)² / 8, where x is past the start. */
    private static String sheared(String file, int start) {
        return Pattern.compile("(?m)^(\\d) (\\d) (\\d)(?=( 0)?$)(?<!Nodes\n.{5})")
                .matcher(file)
                .replaceAll(node -> "$1 $2 "
                        + (Integer.parseInt(node.group(3))
                                + Math.pow(Math.max(0, Integer.parseInt(node.group(1)) - start), 2) / 8));
    }

    /** A face that the straight element cut in its own way would stay in the boundary. */
    @Test
    void aStraightElementMatchesItsCurvedNeighborAndStaysCoarse() throws IOException {
        String second = Arrays.stream(HEXAHEDRON_20.split(" "))
                .map(node -> String.valueOf(Integer.parseInt(node) + 400))
                .collect(Collectors.joining(" "));
        List<String> nodes = Arrays.stream((HEXAHEDRON_20 + " " + second).split(" "))
                .distinct()
                .toList();
        String cell = Arrays.stream(second.split(" "))
                .map(node -> " " + nodes.indexOf(node))
                .collect(Collectors.joining());
        String file = Samples.VTK_HEAD + "UNSTRUCTURED_GRID\nPOINTS 32 float\n" + points(String.join(" ", nodes), "")
                + "CELLS 2 42\n20" + numbers(0, HEXAHEDRON_20) + "\n20" + cell + "\nCELL_TYPES 2\n25 25\n";
        Model model = read("mesh", sheared(file, 4));
        double arc = 2 * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2)));
        assertThat(measure(model).magnitude()).isCloseTo(128, within(1e-10));
        assertThat(Moments.of(model.complex().boundary()).magnitude()).isCloseTo(128 + 8 * arc, within(0.1));
        long straight = IntStream.range(0, model.complex().cellCount())
                .filter(i -> model.complex().coordinate(model.complex().index(i, 0), 0) < 4)
                .count();
        assertThat(straight).isLessThan(model.complex().cellCount() / 4);
    }

    @Test
    void aClosedSurfaceBesideTheCellsIsABodyToo() throws IOException {
        String file = Samples.VTK_HEAD + "UNSTRUCTURED_GRID\nPOINTS 12 float\n"
                + points(HEXAHEDRON + " 500 800 520 501", "")
                + "CELLS 6 30\n8 0 1 2 3 4 5 6 7\n4 0 1 2 3\n3 8 10 9\n3 8 9 11\n3 8 11 10\n3 9 10 11\n"
                + "CELL_TYPES 6\n12 9 5 5 5 5\n";
        Model both = read("mesh", file);
        assertThat(measure(both).magnitude()).isCloseTo(65, within(1e-12));
        assertThat(both.warnings()).singleElement().asString().contains("closed surface");
        Model open = read("mesh", file.replace("3 9 10 11", "3 0 1 5"));
        assertThat(measure(open).magnitude()).isCloseTo(64, within(1e-12));
        assertThat(open.warnings()).singleElement().asString().contains("left out");
    }

    @Test
    void aWarpedFaceGivesTheVolumeOfTheFiniteElement() throws IOException {
        Model raised = read("mesh", vtk(12, HEXAHEDRON.replace("444", "448")));
        assertThat(measure(raised).magnitude()).isCloseTo(64 + 16, within(1e-12));
        Model twistedSheet = read("mesh", vtk(12, "000 908 990 098 001 909 991 099"));
        assertThat(measure(twistedSheet).magnitude()).isCloseTo(81, within(1e-12));
        assertThat(twistedSheet.warnings()).isEmpty();
    }

    @Test
    void collapsedCurvedAndTangledElements() throws IOException {
        String wedge = vtk(12, HEXAHEDRON).replace("8 0 1 2 3 4 5 6 7", "8 0 1 2 2 4 5 6 6");
        assertThat(measure(read("mesh", wedge)).magnitude()).isCloseTo(32, within(1e-12));
        Model curved = read("mesh", gmsh(9, "000 800 060 400 540 030"));
        assertThat(measure(curved).magnitude()).isCloseTo(24 + 28.0 / 3, within(1e-12));
        assertThat(curved.warnings()).isEmpty();
        assertThat(measure(read("mesh", vtk(21, "000 800 420"))).magnitude())
                .isCloseTo(4 * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))), within(1e-3));
        assertThat(read("mesh", vtk(24, "000 600 060 006 343 330 030 003 303 033"))
                        .warnings())
                .anyMatch(warning -> warning.contains("tangled"));
        assertThat(read("mesh", vtk(12, "000 400 040 440 004 404 044 444")).warnings())
                .singleElement()
                .asString()
                .contains("tangled");
    }

    /** Any disagreement between neighbours would leave faces inside the block, and add to its surface. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void neighborsAgreeHoweverTheyAreNumbered(double disorder) throws IOException {
        Random random = new Random(5);
        StringBuilder file = new StringBuilder("MeshVersionFormatted 2\nVertices 125\n");
        for (int i = 0; i < 125; i++) {
            for (int coordinate : new int[] {i % 5, i / 5 % 5, i / 25}) {
                file.append(coordinate + (coordinate % 4 == 0 ? 0 : disorder * (random.nextDouble() - 0.5)))
                        .append(' ');
            }
            file.append("0\n");
        }
        for (int cell = 0; cell < 64; cell++) {
            List<Integer> ring = new ArrayList<>(List.of(1, 2, 7, 6));
            Collections.rotate(ring, random.nextInt(4));
            if (random.nextBoolean()) {
                Collections.reverse(ring);
            }
            int first = cell % 4 + 5 * (cell / 4 % 4) + 25 * (cell / 16);
            boolean prisms = cell % 16 % 3 == 0;
            file.append(prisms ? "Prisms 2" : "Hexahedra 1");
            for (List<Integer> base : prisms ? List.of(List.of(1, 2, 7), List.of(6, 1, 7)) : List.of(ring)) {
                file.append('\n');
                base.forEach(corner -> file.append(first + corner).append(' '));
                base.forEach(corner -> file.append(first + corner + 25).append(' '));
                file.append("0\n");
            }
        }
        Model model = read("a.mesh", file.toString());
        assertThat(model.warnings()).isEmpty();
        assertThat(measure(model).magnitude()).isCloseTo(64, within(1e-12));
        assertThat(measure(model).centerOfMass()).containsExactly(new double[] {2, 2, 2}, within(1e-13));
        assertThat(Moments.of(model.complex().boundary()).magnitude()).isCloseTo(96, within(1e-12));
    }
}
