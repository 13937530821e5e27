package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bladesmith.mesh.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GltfTest {
    private static String withNodes(String nodes) {
        return Samples.gltf().replace("[{\"mesh\": 0}]", json(nodes));
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    /** One node and one mesh over a buffer that is one view. */
    private static String document(Binary buffer, String node, String mesh, String accessors) {
        byte[] data = buffer.done();
        return json("{'asset':{'version':'2.0'},'nodes':[{'mesh':0" + node + "}],'meshes':[" + mesh + "],'accessors':["
                + accessors + "],'bufferViews':[{'buffer':0,'byteLength':" + data.length + "}],'buffers':[{'uri':'"
                + Samples.dataUri(data) + "'}]}");
    }

    private static String accessor(int offset, int component, int count, String type) {
        return "{'bufferView':0,'byteOffset':%d,'componentType':%d,'count':%d,'type':'%s'}"
                .formatted(offset, component, count, type);
    }

    @Test
    void transformsApplyFromTheLeafUp() throws IOException {
        Model model = read(
                "a.gltf",
                withNodes("[{'children':[1],'matrix':[0,0,1,0, 0,1,0,0, 1,0,0,0, 10,20,30,1]},"
                        + "{'mesh':0,'scale':[2,1,1],'rotation':[0,0,0.7071,0.7071],'translation':[0,0,1]}]"));
        assertThat(model.unit()).contains(LengthUnit.METER);
        assertThat(measure(model).magnitude()).isCloseTo(22, within(1e-12));
        assertThat(measure(model).centerOfMass()).containsExactly(new double[] {11.75, 22.75, 29}, within(1e-13));
    }

    @Test
    void twoMirrorsCancel() throws IOException {
        assertTetrahedron(read("a.gltf", withNodes("[{'children':[1],'scale':[-1,1,1]},{'mesh':0,'scale':[-1,1,1]}]")));
    }

    @Test
    void stripsFansAndQuantizedPositions() throws IOException {
        Binary buffer = Binary.little().put("b", 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 2, 1, 3, 0, 2);
        String accessors = accessor(0, 5121, 4, "VEC3").replace("}", ",'normalized':true},")
                + accessor(12, 5121, 6, "SCALAR") + "," + accessor(12, 5121, 3, "SCALAR") + ","
                + accessor(15, 5121, 3, "SCALAR");
        String strip = "{'primitives':[{'attributes':{'POSITION':0},'indices':1,'mode':5}]}";
        assertTetrahedron(read("a.gltf", document(buffer, ",'scale':[5.5,4,3]", strip, accessors)));
        Complex fan = read("a.gltf", document(buffer, "", strip.replace("'indices':1,'mode':5", "'mode':6"), accessors))
                .complex();
        assertThat(fan.indices()).containsExactly(0, 1, 2, 0, 2, 3);
    }

    @Test
    void sparseAccessorsAndMorphTargets() throws IOException {
        Binary buffer = Binary.little().raw(Samples.gltfBuffer()).put("i", 1).put("f", 11, 0, 0);
        String sparse = ",'sparse':{'count':1,'indices':{'bufferView':0,'byteOffset':60,'componentType':5125},"
                + "'values':{'bufferView':0,'byteOffset':64}}}";
        String accessors = accessor(0, 5126, 4, "VEC3").replace("}", sparse) + "," + accessor(48, 5121, 12, "SCALAR")
                + ",{'componentType':5126,'count':4,'type':'VEC3'" + sparse;
        String mesh = "{'primitives':[{'attributes':{'POSITION':0},'indices':1,'targets':[{'POSITION':2}]}]}";
        assertThat(measure(read("a.gltf", document(buffer, "", mesh, accessors)))
                        .magnitude())
                .isCloseTo(22, within(1e-13));
        assertTetrahedron(read("a.gltf", document(buffer, ",'weights':[-0.5]", mesh, accessors)));
    }

    @Test
    void gpuInstances() throws IOException {
        Model model = read(
                "a.gltf",
                withNodes("[{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':0}}}}]"));
        assertThat(measure(model).magnitude()).isCloseTo(44, within(1e-12));
        assertThat(measure(model).centerOfMass()).containsExactly(new double[] {2.75, 2, 1.5}, within(1e-13));
    }

    @Test
    void featuresThatAreNotSupportedAreNamed() throws IOException {
        String requiring = Samples.gltf().replace("\"scenes\"", json("'extensionsRequired':['X'],'scenes'"));
        assertTetrahedron(read("a.gltf", requiring.replace("\"X\"", "\"KHR_texture_transform\"")));
        assertRefused("a.gltf", requiring.replace("\"X\"", "\"KHR_draco_mesh_compression\""), "Draco");
        assertRefused("a.gltf", requiring.replace("\"X\"", "\"EXT_meshopt_compression\""), "meshopt");
        assertRefused("a.gltf", Samples.gltf().replace("2.0", "1.0"), "'1.0'");
    }

    /** Joint 1 holds the top vertex, and is a child of joint 0. The mesh's own node must not count. */
    static String skinned(String rootJoint) {
        Binary buffer = Binary.little()
                .raw(Samples.gltfBuffer())
                .put("b", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0)
                .put("f", 1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0, 1, 0, 0, 0)
                .put("f", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)
                .put("f", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -3, 1);
        String accessors = String.join(
                ",",
                accessor(0, 5126, 4, "VEC3"),
                accessor(48, 5121, 12, "SCALAR"),
                accessor(60, 5121, 4, "VEC4"),
                accessor(76, 5126, 4, "VEC4"),
                accessor(140, 5126, 2, "MAT4"));
        return document(
                        buffer,
                        ",'skin':0,'scale':[9,9,9]},{'children':[2]" + rootJoint + "},{'translation':[0,0,6]",
                        "{'primitives':[{'attributes':{'POSITION':0,'JOINTS_0':2,'WEIGHTS_0':3},'indices':1}]}",
                        accessors)
                .replace("\"meshes\"", json("'skins':[{'joints':[1,2],'inverseBindMatrices':4}],'meshes'"));
    }

    @Test
    void aSkinIsMeasuredWhereItsJointsRest() throws IOException {
        assertTetrahedron(read("a.gltf", skinned("").replace("[0,0,6]", "[0,0,3]")));
        Model stretched = read("a.gltf", skinned(",'scale':[-1,1,1]"));
        assertThat(measure(stretched).magnitude()).isCloseTo(22, within(1e-13));
        assertThat(measure(stretched).centerOfMass()).containsExactly(new double[] {-1.375, 1, 1.5}, within(1e-14));
        assertThat(stretched.isYUp()).isTrue();
        assertRefused("a.gltf", skinned("").replace("[1,2]", "[1]"), "joint 1");
        assertTetrahedron(read("a.gltf", withNodes("[{'mesh':0,'skin':0}]")));
    }

    @Test
    void hiddenNodesAreLeftOutAndALaterVersionIsRefused() throws IOException {
        String hidden = "'extensions':{'KHR_node_visibility':{'visible':false}}";
        String file = withNodes("[{'mesh':0,'children':[1]},{'mesh':0,'children':[2]," + hidden + "},{'mesh':0}]");
        Model model = read("a.gltf", file);
        assertThat(measure(model).magnitude()).isCloseTo(11, within(1e-13));
        assertThat(model.warnings()).singleElement().asString().contains("hides");
        assertThat(measure(read("a.gltf", file.replace("false", "true"))).magnitude())
                .isCloseTo(33, within(1e-13));
        String plain = withNodes("[{'mesh':0}]");
        assertTetrahedron(read("a.gltf", plain.replace("\"2.0\"", json("'2.1','minVersion':'2.0'"))));
        assertRefused("a.gltf", plain.replace("\"2.0\"", json("'2.1','minVersion':'2.1'")), "version '2.1'");
    }

    @Test
    void aVertexThatIsNotFiniteMattersOnlyIfItIsUsed() throws IOException {
        for (int last : new int[] {3, 4}) {
            Binary buffer = Binary.little()
                    .put("f", Samples.VERTICES)
                    .put("f", Double.NaN, 0, 0)
                    .put("b", 0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, last);
            String file = document(
                    buffer,
                    "",
                    "{'primitives':[{'attributes':{'POSITION':0},'indices':1}]}",
                    accessor(0, 5126, 5, "VEC3") + "," + accessor(60, 5121, 12, "SCALAR"));
            if (last == 3) {
                assertTetrahedron(read("a.gltf", file));
            } else {
                assertRefused("a.gltf", file, "vertex 4", "finite");
            }
        }
    }

    @Test
    void aStreamReachesBuffersThroughItsFolder() throws IOException {
        MeshFiles.Folder folder = name -> {
            assertThat(name).isEqualTo("data/a b.bin");
            return new ByteArrayInputStream(Samples.gltfBuffer());
        };
        assertTetrahedron(MeshFiles.read(
                new ByteArrayInputStream(Reading.bytes(Samples.gltf("./data/a%20b.bin"))), "a.gltf", folder));
        for (String outside : List.of("../a.bin", "/a.bin", "data/%2e%2e/../a.bin")) {
            InputStream model = new ByteArrayInputStream(Reading.bytes(Samples.gltf(outside)));
            assertThatThrownBy(() -> MeshFiles.read(model, "a.gltf", folder)).hasMessageContaining("outside");
        }
    }

    @Test
    void cyclesDepthAndInstancesAreBounded() {
        assertRefused("a.gltf", withNodes("[{'children':[1]},{'children':[2]},{'children':[1]}]"), "cycle", "node 1");
        assertRefused("a.gltf", chain(300, "[N]"), "256 levels");
        assertRefused("a.gltf", chain(60, "[N,N]"), "1000000 instances");
    }

    private static String chain(int length, String children) {
        StringBuilder nodes = new StringBuilder("[");
        for (int i = 1; i <= length; i++) {
            nodes.append("{'children':").append(children.replace("N", "" + i)).append("},");
        }
        return withNodes(nodes + "{'mesh':0}]");
    }

    @Test
    void buffersComeFromTheModelsOwnFolderOnly(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectories(root.resolve("model/data")).getParent();
        Path outside = Files.write(root.resolve("outside.bin"), Samples.gltfBuffer());
        Files.copy(outside, folder.resolve("data/a b+c.bin"));
        Files.createSymbolicLink(folder.resolve("link.bin"), outside);
        Path model = folder.resolve("a.gltf");
        assertTetrahedron(MeshFiles.read(Files.writeString(model, Samples.gltf("./data/a%20b+c.bin"))));
        Map<String, String> refusals = Map.of(
                "../outside.bin",
                "outside the model's folder",
                "%2e%2e/outside.bin",
                "outside the model's folder",
                "../absent.bin",
                "outside the model's folder",
                "link.bin",
                "outside the model's folder",
                outside.toString(),
                "outside the model's folder",
                outside.toUri().toString(),
                "URL",
                "https://example.invalid/a.bin",
                "URL",
                "data",
                "missing");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            Files.writeString(model, Samples.gltf(refusal.getKey()));
            assertThatThrownBy(() -> MeshFiles.read(model))
                    .isInstanceOf(MeshFormatException.class)
                    .hasMessageContaining(refusal.getValue());
        }
        assertRefused("a.gltf", Samples.gltf("a.bin"), "stream");
    }
}
