package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.io.Reading.bytes;
import static org.bladesmith.io.Reading.gzip;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.bladesmith.io.robot.Robot;
import org.bladesmith.io.robot.RobotReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged files give a result or a one-line error, and nothing else. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 120);
    private static final String[] INSERTS = {
        "-1",
        "0",
        "99999999",
        "2147483647",
        "4294967296",
        "1e308",
        "nan",
        "\n",
        " ",
        "\\",
        "#",
        "[",
        "{",
        "\"",
        "(",
        ",",
        "null",
        "[]",
        "{}",
        "\0",
        "\u00ff"
    };

    private static Map<String, byte[]> samples() throws IOException {
        Map<String, byte[]> samples = Samples.all();
        samples.put("a.wkt", bytes("SRID=1;GEOMETRYCOLLECTION(MULTIPOINT Z(1 2 3)," + Samples.WKT + ")"));
        samples.put("a.geojson", bytes(Samples.GEOJSON));
        samples.put("a.obj.gz", gzip(bytes(Samples.OBJ)));
        samples.put("wide.obj", (Samples.OBJ + "f 1 2 3 4 1 3 2\n").getBytes(StandardCharsets.UTF_16));
        samples.put("concave.obj", bytes("v 0 0 0\nv 3 0 0\nv 3 3 0\nv 2 1 0\nv 1 1 0\nv 0 3 0\nf 1 2 3 4 5 6\n"));
        samples.put(
                "3dmodel.model",
                bytes(Samples.MODEL_3MF.replace("'1'/>", "'1' transform='1 0 0 0 1 0 0 0 1 0 0 0'/>")));
        for (VtkXmlTest.Storage storage : VtkXmlTest.Storage.values()) {
            samples.put(storage + ".vtp", VtkXmlTest.polyData(storage, ByteOrder.LITTLE_ENDIAN, "i", false));
            samples.put(storage + "-zlib.vtp", VtkXmlTest.polyData(storage, ByteOrder.BIG_ENDIAN, "l", true));
        }
        samples.put(
                "holes.dae",
                bytes(
                        ColladaTest.withPrimitives(
                                "<polygons><input semantic='VERTEX' source='#v'/><ph><p>0 1 2</p><h>0 3 0</h></ph></polygons>"
                                        + "<polylist><input semantic='VERTEX' source='#v'/><vcount>3 4</vcount><p>0 1 2 0 1 2 3</p></polylist>")));
        samples.put("skin.gltf", bytes(GltfTest.skinned("")));
        samples.put("quadratic.vtk", bytes(ElementsTest.vtk(25, ElementsTest.HEXAHEDRON_20)));
        samples.put("quadratic.mesh", bytes(ElementsTest.medit("HexahedraQ2", ElementsTest.HEXAHEDRON_20)));
        return samples;
    }

    static Set<String> names() throws IOException {
        return samples().keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void onlyResultsOrCleanErrors(String name) throws IOException {
        byte[] original = samples().get(name);
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = original;
            for (int changes = 1 + random.nextInt(3); changes > 0 && damaged.length > 0; changes--) {
                damaged = mutate(damaged, random);
            }
            refused += isRefused(name, damaged) ? 1 : 0;
        }
        assertThat(refused).isStrictlyBetween(0, ROUNDS);
    }

    @Test
    void aDamagedRobotIsRefusedOrCanBeWrittenAndReadAgain(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("bracket.stl"), Samples.OBJ);
        byte[] original = Files.readAllBytes(Path.of("..", "examples", "arm.urdf"));
        Path file = folder.resolve("arm.urdf");
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Files.write(file, mutate(original, random));
            Robot robot;
            try {
                robot = new RobotReader().read(file);
            } catch (MeshFormatException e) {
                assertThat(e.getMessage()).startsWith(file + ":").hasLineCount(1);
                refused++;
                continue;
            }
            robot.write(file);
            assertThat(new RobotReader().read(file).links())
                    .hasSameSizeAs(robot.links())
                    .allSatisfy(link -> {
                        assertThat(link.error().orElse(file + ":"))
                                .startsWith(file + ":")
                                .hasLineCount(1);
                        assertThat(link.correction()).as("%s", link).isEmpty();
                    });
        }
        assertThat(refused).isStrictlyBetween(0, ROUNDS);
    }

    private static boolean isRefused(String name, byte[] damaged) {
        try {
            byte[] file = name.endsWith(".model") ? Samples.zip(Map.of("3D/" + name, damaged)) : damaged;
            assertThat(read(name, file).complex().cellCount()).isPositive();
            return false;
        } catch (MeshFormatException e) {
            assertThat(e.getMessage()).startsWith(name + ":").hasLineCount(1).doesNotContain("Exception");
            return true;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            throw new AssertionError(
                    "failed on, in base64: " + Base64.getEncoder().encodeToString(damaged), e);
        }
    }

    private static byte[] mutate(byte[] file, Random random) {
        int from = random.nextInt(file.length);
        int to = Math.min(file.length, from + 1 + random.nextInt(8));
        return switch (random.nextInt(7)) {
            case 0 -> Arrays.copyOf(file, from);
            case 1 -> splice(file, from, to, new byte[0]);
            case 2 -> splice(file, from, from, Arrays.copyOfRange(file, from, Math.min(file.length, to + 40)));
            case 3 -> splice(file, from, from + 1, new byte[] {(byte) (file[from] ^ 1 << random.nextInt(8))});
            case 4 -> splice(file, from, Math.min(file.length, from + 4), new byte[] {-1, -1, -1, 0x7f});
            default -> {
                while (from < file.length - 1 && !Character.isDigit(file[from])) {
                    from++;
                }
                yield splice(file, from, from + 1, bytes(INSERTS[random.nextInt(INSERTS.length)]));
            }
        };
    }

    private static byte[] splice(byte[] file, int from, int to, byte[] insert) {
        return Binary.little()
                .raw(Arrays.copyOf(file, from))
                .raw(insert)
                .raw(Arrays.copyOfRange(file, to, file.length))
                .done();
    }
}
