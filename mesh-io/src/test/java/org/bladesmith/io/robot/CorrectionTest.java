package org.bladesmith.io.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.robot.Urdf.flat;
import static org.bladesmith.io.robot.Urdf.inertial;
import static org.bladesmith.io.robot.Urdf.shape;
import static org.bladesmith.io.robot.Urdf.visual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.io.robot.Correction.Basis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which shapes judge a link, which links are rewritten, and from what. */
class CorrectionTest {
    private static final String ZERO = "0 0 0";
    private static final String BOX = shape(ZERO, ZERO, "box size='1 2 3'");
    private static final String POINT = shape("0 0 -1.35", ZERO, "sphere radius='0.005'");
    private static final String PAD = shape("0 0 -1.35", ZERO, "box size='0.3 0.3 0.3'");
    private static final String SOUND = inertial("0.1 0 0", 12, 9, 8, 4);
    private static final String FLAT = inertial(ZERO, 12, 1, 1, 3);
    private static final double[] OF_BOX = {13, 0, 0, 0, 10, 0, 0, 0, 5};

    @TempDir
    Path folder;

    private Robot read(RobotReader reader, String... links) throws IOException {
        return reader.read(Urdf.write(folder.resolve("r.urdf"), Urdf.robot(links)));
    }

    private Link link(String content) throws IOException {
        return read(new RobotReader(), content).links().get(0);
    }

    /** Returns the numbers of the links whose text is changed by writing. */
    private List<Integer> rewritten(RobotReader reader, String... links) throws IOException {
        read(reader, links).write(folder.resolve("out.urdf"));
        List<String> before = Files.readAllLines(folder.resolve("r.urdf"));
        List<String> after = Files.readAllLines(folder.resolve("out.urdf"));
        return IntStream.range(0, links.length)
                .filter(i -> !before.get(i + 1).equals(after.get(i + 1)))
                .boxed()
                .toList();
    }

    @Test
    void onlyLinksWithFaultsAreRewrittenUnlessMoreAreAskedFor() throws IOException {
        String[] links = {BOX + SOUND, BOX + FLAT, BOX + SOUND, POINT + SOUND, POINT + FLAT, BOX, visual(BOX) + FLAT};
        RobotReader reader = new RobotReader();
        assertThat(rewritten(reader, links)).containsExactly(1, 6);
        assertThat(rewritten(reader.fromCollision(), links)).containsExactly(1);
        assertThat(rewritten(reader.correcting("2").correcting("3"), links)).containsExactly(1, 2, 6);
        assertThat(rewritten(reader.correctingAll(), links)).containsExactly(0, 1, 2, 6);
        assertThat(rewritten(reader.withDensity(2), links)).containsExactly(0, 1, 2, 5, 6);
        assertThat(rewritten(reader.withDensity(2).correcting("3"), links)).containsExactly(1, 3, 6);
    }

    @Test
    void bothKindsOfShapeJudgeALinkWhicheverIsMeasured() throws IOException {
        String above = visual(shape("0 0 1.35", ZERO, "box size='0.3 0.3 0.3'"));
        for (RobotReader reader : List.of(new RobotReader(), new RobotReader().fromVisual())) {
            assertThat(read(
                                    reader,
                                    PAD + visual(BOX) + SOUND,
                                    PAD + above + SOUND,
                                    POINT + visual(BOX) + inertial("0 2 0", 12, 999, 999, 999))
                            .links())
                    .extracting(link -> link.faults().toString())
                    .containsExactly("[]", "[]", "[center-outside, too-large]");
        }
    }

    @Test
    void shapesThatWouldBeDenserThanAnyMaterialJudgeNothing() throws IOException {
        assertThat(link(Urdf.CUBE + inertial("0 0 2", 22_990, 1, 1, 1)).faults())
                .containsExactly(Fault.CENTER_OUTSIDE);
        Link link = link(Urdf.CUBE + visual(POINT) + inertial("0 0 2", 23_010, 1, 1, 1));
        assertThat(link.faults()).isEmpty();
        assertThat(link.warnings()).singleElement().asString().contains("density of 2.30e+04");
    }

    @Test
    void aVisualSheetCountsButAMissingMeshPreventsJudgement() throws IOException {
        Urdf.write(folder.resolve("sheet.obj"), "v -2 0 2\nv 2 1 2\nv 2 -1 2\nf 1 2 3\n");
        String sheet = PAD + visual(shape(ZERO, ZERO, "mesh filename='sheet.obj'"));
        assertThat(link(sheet + SOUND).faults()).isEmpty();
        assertThat(link(sheet + inertial("0 0 3", 12, 1, 1, 1)).faults()).containsExactly(Fault.CENTER_OUTSIDE);
        Link link = link(sheet.replace("sheet", "gone") + SOUND);
        assertThat(link.faults()).isEmpty();
        assertThat(link.error()).isEmpty();
        assertThat(link.warnings()).singleElement().asString().contains("not judged", "gone.obj is missing");
    }

    @Test
    void theLargerShapesCorrectALinkUnlessSomeAreChosen() throws IOException {
        for (String shapes : List.of(PAD + visual(BOX), POINT + visual(BOX), BOX + visual(PAD))) {
            Correction correction = link(shapes + FLAT).correction().orElseThrow();
            assertThat(correction.basis()).isEqualTo(shapes.startsWith(BOX) ? Basis.COLLISION : Basis.VISUAL);
            assertThat(flat(correction.inertial().inertia())).containsExactly(OF_BOX, within(1e-13));
        }
        List<Link> links = read(new RobotReader().fromCollision(), PAD + visual(BOX) + FLAT, POINT + visual(BOX) + FLAT)
                .links();
        assertThat(links.get(0).correction().orElseThrow().inertial().centerOfMass()[2])
                .isCloseTo(-1.35, within(1e-14));
        assertThat(links.get(1).correction()).isEmpty();
    }

    @Test
    void soundValuesThatRosCannotReadAreKept() throws IOException {
        read(new RobotReader(), BOX + SOUND.replace(" ixy='0'", "")).write(folder.resolve("out.urdf"));
        Link link = new RobotReader().read(folder.resolve("out.urdf")).links().get(0);
        assertThat(link.faults()).isEmpty();
        assertThat(link.stated().orElseThrow())
                .hasToString(link(BOX + SOUND).stated().orElseThrow().toString());
    }

    @Test
    void aTensorThatCannotBeReadIsMeasuredAndARejectedShapeChangesNothing() throws IOException {
        Link link = link(BOX + SOUND.replace("9.0", "nan"));
        assertThat(link.faults()).containsExactly(Fault.UNREADABLE);
        assertThat(flat(link.correction().orElseThrow().inertial().inertia())).containsExactly(OF_BOX, within(1e-13));
        assertThat(rewritten(new RobotReader(), BOX + visual(shape(ZERO, ZERO, "cone")) + SOUND))
                .isEmpty();
    }
}
