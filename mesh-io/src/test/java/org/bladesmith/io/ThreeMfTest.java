package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.bytes;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeMfTest {
    private static byte[] file(String attributes, String objects, String items) {
        return Samples.package3mf(Samples.model3mf(attributes, Samples.OBJECT_3MF + objects, items));
    }

    @ParameterizedTest
    @CsvSource({"'', mm", "unit='micron', um", "unit='foot', ft", "unit='meter', m", "unit='centimeter', cm"})
    void units(String attribute, String symbol) throws IOException {
        assertThat(read("a.3mf", file(attribute, "", "<item objectid='1'/>")).unit())
                .contains(LengthUnit.ofSymbol(symbol));
    }

    @Test
    void componentsAndMirroredItems() throws IOException {
        Model model = read(
                "a.3mf",
                file(
                        "",
                        "<object id='2'><components><component objectid='1' transform='0 1 0 -1 0 0 0 0 1 0 0 1'/>"
                                + "</components></object>",
                        "<item objectid='2' transform='-2 0 0 0 1 0 0 0 1 10 20 30'/>"));
        assertThat(measure(model).magnitude()).isCloseTo(22, within(1e-12));
        assertThat(measure(model).centerOfMass()).containsExactly(new double[] {12, 21.375, 31.75}, within(1e-13));
    }

    @Test
    void productionPartsAndARootOfAnyName() throws IOException {
        String root = Samples.model3mf(
                "requiredextensions='p' unit='centimeter'",
                "<object id='1'><components><component p:path='/3D/Objects/A%20b.model' objectid='1'"
                        + " transform='10 0 0 0 10 0 0 0 10 0 0 0'/></components></object>",
                "<item objectid='1'/>");
        assertTetrahedron(read(
                "a.3mf",
                Samples.zip(Map.of(
                        "_rels/.rels",
                                bytes(
                                        "<Relationships><Relationship Type='x/3dmodel' Target='/top.model'/></Relationships>"),
                        "Top.model", root.getBytes(StandardCharsets.UTF_16),
                        "3D/Objects/a b.model", bytes(Samples.MODEL_3MF)))));
    }

    @Test
    void supportsAreLeftOutWithAWarning() throws IOException {
        String support = Samples.OBJECT_3MF.replace("id=\"1\"", "id='2' type='support'");
        Model model = read("a.3mf", file("", support, "<item objectid='1'/><item objectid='2'/>"));
        assertThat(model.complex().cellCount()).isEqualTo(4);
        assertThat(model.warnings()).singleElement().asString().contains("'support'");
    }

    private static String second(String attributes, String content) {
        return Samples.OBJECT_3MF
                .replace("id=\"1\"", "id='2' " + attributes)
                .replace("<mesh>", content + "<mesh>")
                .replace("5.5", "11");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type='surface' | ""                                                                                      | 'surface'
            ""             | <metadatagroup><metadata name='cura:anti_overhang_mesh'>True</metadata></metadatagroup> | support blockers
            xmlns:c='cura' | <c:settings><c:setting key='infill_mesh'>true</c:setting></c:settings>                  | infill
            """)
    void whatIsNotMaterialIsLeftOut(String attributes, String content, String kind) throws IOException {
        Model model = read("a.3mf", file("", second(attributes, content), "<item objectid='1'/><item objectid='2'/>"));
        assertThat(measure(model).magnitude()).isCloseTo(11, within(1e-13));
        assertThat(model.warnings()).singleElement().asString().contains(kind);
    }

    @Test
    void onlyThePlacedMeshesOwnTypesAndSettingsCount() throws IOException {
        String group = "<object id='3' type='other'><components><component objectid='1'/></components></object>";
        assertTetrahedron(read("a.3mf", file("", second("type='support'", "") + group, "<item objectid='3'/>")));
        String off = second("", "<metadatagroup><metadata name='cura:support_mesh'>False</metadata></metadatagroup>");
        assertThat(measure(read("a.3mf", file("", off, "<item objectid='2'/>"))).magnitude())
                .isCloseTo(22, within(1e-13));
        assertRefused("a.3mf", file("", second("type='support'", ""), "<item objectid='2'/>"), "material", "'support'");
    }

    @Test
    void aVendorsAttributesAndElementsAreIgnored() throws IOException {
        String model = Samples.model3mf(
                "xmlns:v='vendor' v:unit='foot'",
                Samples.OBJECT_3MF
                        .replace("<vertex x", "<vertex v:x='7' x")
                        .replace("<object ", "<object v:type='support' ")
                        .replace("</mesh>", "<v:preview><triangle v1='0' v2='1' v3='2'/></v:preview></mesh>"),
                "<item v:path='/other.model' v:transform='2 0 0 0 2 0 0 0 2 0 0 0' objectid='1'/>");
        assertTetrahedron(read("a.3mf", Samples.package3mf(model)));
        assertThat(read("a.3mf", Samples.package3mf(model)).complex().cellCount())
                .isEqualTo(4);
    }

    @Test
    void aStandInGivesWayToItsAlternativeInFullResolution() throws IOException {
        String namespace = "xmlns:a='http://schemas.microsoft.com/3dmanufacturing/production/alternatives/2021/04'";
        String standIn = second("a:modelresolution='lowres'", "");
        String alternatives =
                "<a:alternatives><a:alternative objectid='9' modelresolution='obfuscated'/><a:alternative objectid='1'/></a:alternatives></object>";
        assertTetrahedron(
                read("a.3mf", file(namespace, standIn.replace("</object>", alternatives), "<item objectid='2'/>")));
        assertThat(read("a.3mf", file(namespace, standIn, "<item objectid='2'/>"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("'lowres'");
    }

    @Test
    void faultsAreNamed() {
        String item = "<item objectid='1'/>";
        assertRefused("a.3mf", file("xmlns:b='x/beamlattice/2017' requiredextensions='b'", "", item), "beamlattice");
        assertRefused("a.3mf", file("xmlns:b='x'", "<object id='2'><b:beamlattice/></object>", item), "beamlattice");
        assertRefused("a.3mf", file("", "", "<item objectid='7'/>"), "object '7'", "not defined");
        assertRefused("a.3mf", file("", "", "<item objectid='1' p:path='/../b.model'/>"), "not in the file");
        assertRefused(
                "a.3mf",
                file("", "<object id='2'><component objectid='2'/></object>", "<item objectid='2'/>"),
                "cycle");
        assertRefused("a.3mf", Samples.package3mf(Samples.MODEL_3MF.replace("v3=\"2\"", "v3='9'")), "model:6:", "'9'");
        assertRefused("a.zip", Samples.zip(Map.of("a.obj", bytes(Samples.OBJ))), "zip archive");
    }

    @Test
    void entitiesAreNeverResolved(@TempDir Path folder) throws IOException {
        Path number = Files.writeString(folder.resolve("number.txt"), "5.5");
        for (String doctype : List.of(
                "<!DOCTYPE model [<!ENTITY x SYSTEM '" + number.toUri() + "'>]>",
                "<!DOCTYPE model SYSTEM '" + number.toUri() + "'>",
                "<!DOCTYPE model [<!ENTITY x '5.5'>]>")) {
            assertRefused("a.3mf", Samples.package3mf(doctype + Samples.MODEL_3MF.replace("5.5", "&x;")), "DOCTYPE");
        }
    }

    @Test
    void faultySettingsOfASlicerDoNotCostTheModel() throws IOException {
        assertTetrahedron(
                read("a.3mf", sliced("model_settings", "<config><part id='1' subtype='normal_part'/></config>")));
        assertThat(read("a.3mf", sliced("model_settings", "<config>")).warnings())
                .hasSize(1);
    }

    private static byte[] sliced(String name, String settings) {
        String model =
                Samples.model3mf("", Samples.OBJECT_3MF + "<object id='2' type='other'/>", "<item objectid='1'/>");
        return Samples.zip(Map.of("3D/3dmodel.model", bytes(model), "Metadata/" + name + ".config", bytes(settings)));
    }
}
