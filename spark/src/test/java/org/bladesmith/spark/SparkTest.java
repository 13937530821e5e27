package org.bladesmith.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.bladesmith.cli.Main;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.MomentAccumulator;
import org.bladesmith.mesh.Moments;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark in local mode, on a folder of every format with faulty files among them. */
class SparkTest {
    private static final double[] CORNERS = {0, 0, 0, 5, 0, 0, 0, 4, 0, 0, 0, 3};
    private static final int[] FACES = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};
    private static final String POINTS = "0 0 0 5 0 0 0 4 0 0 0 3";
    private static final int FILES = 24;

    @TempDir
    static Path root;

    private static Path meshes;
    private static SparkSession spark;

    /** What the remote file system throws once, for an action such as "open a.obj". */
    private static final Map<String, IOException> FAILURES = new ConcurrentHashMap<>();

    /** Stands for a remote file system. A file named slow.obj does not open until its reader is interrupted. */
    public static final class Remote extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("remote:///");
        }

        @Override
        public FSDataInputStream open(org.apache.hadoop.fs.Path path, int buffer) throws IOException {
            while (path.getName().equals("slow.obj") && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            fail("open " + path.getName());
            return new FSDataInputStream(new Failing(super.open(path, buffer), path.getName()));
        }

        @Override
        public FileStatus[] listStatus(org.apache.hadoop.fs.Path path) throws IOException {
            fail("list " + path.getName());
            return super.listStatus(path);
        }
    }

    /** A stream that may fail after its first bytes. */
    private static final class Failing extends FSInputStream {
        private final FSDataInputStream stream;
        private final String name;

        Failing(FSDataInputStream stream, String name) {
            this.stream = stream;
            this.name = name;
        }

        @Override
        public int read() throws IOException {
            return stream.read();
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            if (getPos() > 0) {
                fail("read " + name);
            }
            return stream.read(into, at, Math.min(length, 32));
        }

        @Override
        public void seek(long position) throws IOException {
            stream.seek(position);
        }

        @Override
        public long getPos() throws IOException {
            return stream.getPos();
        }

        @Override
        public boolean seekToNewSource(long position) {
            return false;
        }

        @Override
        public void close() throws IOException {
            stream.close();
        }
    }

    private static void fail(String action) throws IOException {
        IOException failure = FAILURES.remove(action);
        if (failure != null) {
            throw failure;
        }
    }

    @BeforeAll
    static void start() throws IOException {
        meshes = Files.createDirectories(root.resolve("meshes/deep er")).getParent();
        for (String ending : "stl obj ply off gltf glb 3mf msh vtk mesh json stl.gz".split(" ", -1)) {
            MeshFiles.write(Complex.of(3, 2, CORNERS, FACES), meshes.resolve("deep er/a." + ending), LengthUnit.METER);
        }
        for (String name : List.of("_plane.wkt", "100%.geojson")) {
            MeshFiles.write(Complex.polygon(0, 0, 4, 0, 0, 3), meshes.resolve(name));
        }
        MeshFiles.write(Complex.of(3, 3, CORNERS, new int[] {0, 1, 2, 3}), meshes.resolve("solid.msh"));
        MeshFiles.write(Complex.of(3, 2, CORNERS, Arrays.copyOf(FACES, 9)), root.resolve("open.obj"));
        MeshFiles.write(Complex.of(3, 2, CORNERS, Arrays.copyOfRange(FACES, 9, 12)), root.resolve("sheet.obj"));
        MeshFiles.write(
                Complex.of(3, 2, CORNERS, new int[] {0, 1, 2, 0, 1, 3, 0, 3, 2, 1, 2, 3}),
                meshes.resolve("flipped.obj"));
        writeFormatsThatAreOnlyRead();
        Files.writeString(meshes.resolve("empty.stl"), "");
        Files.writeString(meshes.resolve("index.obj"), "v 0 0 0\nf 1 2 3\n");
        Files.writeString(meshes.resolve("page.ply"), "<html>");
        Files.write(meshes.resolve("cut.3mf"), Arrays.copyOf(Files.readAllBytes(meshes.resolve("deep er/a.3mf")), 99));
        Files.writeString(meshes.resolve("notes.txt"), "not a mesh");
        Files.writeString(meshes.resolve(".hidden.obj"), "not a mesh");
        spark = SparkSession.builder()
                .master("local[2,3]")
                .config("spark.ui.enabled", "false")
                .config("spark.log.level", "ERROR")
                .config("spark.sql.shuffle.partitions", "2")
                .config("spark.sql.warehouse.dir", root.resolve("warehouse").toString())
                .config("spark.hadoop.fs.remote.impl", Remote.class.getName())
                .getOrCreate();
        spark.sql("SET spark.sql.catalog.bladesmith = org.bladesmith.spark.MeshFunctions");
    }

    private static void writeFormatsThatAreOnlyRead() throws IOException {
        String faces = "0 2 1 0 1 3 0 3 2 1 2 3";
        Files.writeString(meshes.resolve("a.dae"), """
                <COLLADA><asset><unit meter='0.01'/></asset><library_geometries><geometry><mesh><source id='p'>
                <float_array id='a'>%s</float_array><technique_common><accessor source='#a'/></technique_common></source>
                <triangles><input semantic='VERTEX' source='#p'/><p>%s</p></triangles>
                </mesh></geometry></library_geometries></COLLADA>
                """.formatted(POINTS, faces));
        String vtk = """
                <VTKFile type='%1$s'><%1$s><Piece NumberOfPoints='4' NumberOf%2$s='4'>
                <Points><DataArray type='Float32'>%3$s</DataArray></Points><%2$s>
                <DataArray type='Int32' Name='connectivity'>%4$s</DataArray>
                <DataArray type='Int32' Name='offsets'>3 6 9 12</DataArray>
                <DataArray type='Int32' Name='types'>5 5 5 5</DataArray></%2$s></Piece></%1$s></VTKFile>
                """;
        Files.writeString(meshes.resolve("a.vtp"), vtk.formatted("PolyData", "Polys", POINTS, faces));
        Files.writeString(meshes.resolve("a.vtu"), vtk.formatted("UnstructuredGrid", "Cells", POINTS, faces));
        String gltf = Files.readString(meshes.resolve("deep er/a.gltf"));
        String data = gltf.replaceAll("(?s).*base64,([^\"]*).*", "$1");
        Files.write(meshes.resolve("apart.bin"), Base64.getDecoder().decode(data));
        Files.writeString(meshes.resolve("apart.gltf"), gltf.replaceAll("data:[^\"]*", "apart.bin"));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Dataset<Row> load(String path, Map<String, String> options) {
        return spark.read().format("bladesmith").options(options).load(path);
    }

    @Test
    void eachRowEqualsTheCommandLines() throws IOException, InterruptedException {
        Path out = root.resolve("out.json");
        Path err = root.resolve("err.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process command = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "measure",
                        meshes.toString(),
                        "--format",
                        "json",
                        "--density",
                        "7800",
                        "--scale",
                        "2")
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        assertThat(command.waitFor(5, TimeUnit.MINUTES)).isTrue();

        Dataset<Row> rows =
                load(meshes.toString(), Map.of("density", "7800", "scale", "2")).cache();
        Dataset<Row> good = rows.where("error IS NULL").drop("error", "moments");
        assertThat(rows.count()).isEqualTo(FILES);
        assertThat(spark.read().json(out.toString()).columns()).containsExactlyInAnyOrder(good.columns());
        assertThat(good.toJSON().collectAsList())
                .hasSize(FILES - 4)
                .containsExactlyInAnyOrderElementsOf(spark.read()
                        .schema(good.schema())
                        .json(out.toString())
                        .toJSON()
                        .collectAsList());
        assertThat(strings(rows.where("error IS NOT NULL AND mass IS NULL").select("error")))
                .hasSize(4)
                .isSubsetOf(Files.readAllLines(err));
        assertThat(strings(rows.where("file LIKE '%flipped.obj'").selectExpr("explode(findings)")))
                .containsExactly("FLIPPED_FACETS");
        assertThat(rows.rdd().getNumPartitions()).isStrictlyBetween(1, FILES / 2);
    }

    @Test
    void otherFileSystemsGiveTheSameFigures() {
        Dataset<Row> local = load(meshes.toString(), Map.of()).selectExpr("file", "hex(moments)");
        Dataset<Row> remote = load("remote:" + meshes, Map.of()).selectExpr("substring(file, 8)", "hex(moments)");
        assertThat(remote.collectAsList()).hasSize(FILES).isEqualTo(local.collectAsList());
    }

    @Test
    void aHugeOrSlowFileCostsOnlyItsRow(@TempDir Path folder) throws IOException {
        String obj = Files.readString(meshes.resolve("deep er/a.obj"));
        Files.writeString(folder.resolve("huge.obj"), obj + "\n".repeat(2000));
        Files.writeString(folder.resolve("slow.obj"), obj);
        List<String> errors = strings(load("remote:" + folder, Map.of("max-size", "1k", "timeout", "100ms"))
                .select("error"));
        assertThat(errors.get(0)).contains("huge.obj", "max-size is 1024");
        assertThat(errors.get(1)).contains("slow.obj", "within 100ms");
    }

    @Test
    void aPassingFailureOfTheStorageIsTriedAgain() {
        FAILURES.put("open a.obj", new SocketTimeoutException());
        FAILURES.put("open apart.bin", new IOException("slow down"));
        // Readers take an early end for a file that is cut short.
        for (String name : List.of("a.stl.gz", "a.3mf", "a.dae")) {
            FAILURES.put("read " + name, new EOFException("the connection was closed"));
        }
        Dataset<Row> rows = load("remote:" + meshes + "/{a.dae,apart.gltf,deep er}", Map.of());
        assertThat(strings(rows.select("error"))).hasSize(14).containsOnlyNulls();
        assertThat(FAILURES).isEmpty();
    }

    @Test
    void aRefusalIsARowButAFailedListingIsNoTable() {
        FAILURES.put("open solid.msh", new AccessControlException("not yours"));
        FAILURES.put("list deep er", new AccessControlException("nor this"));
        assertThat(strings(load("remote:" + meshes + "/{solid.msh,deep er}", Map.of())
                        .select("error")))
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error).contains("not yours"),
                        error -> assertThat(error).contains("nor this"));
        FAILURES.put("list deep er", new SocketTimeoutException("no answer"));
        assertThatThrownBy(() -> load("remote:" + meshes, Map.of())).hasMessageContaining("no answer");
    }

    @Test
    void mistakesShowAtOnce() {
        assertThatThrownBy(() -> load(meshes.toString(), Map.of("weight", "1"))).hasMessageContaining("weight");
        assertThatThrownBy(() -> load(meshes + "/none", Map.of())).hasMessageContaining("no such file");
    }

    @Test
    void sqlMeasuresBinaryColumnsAndMergesAnAssembly() {
        spark.sql("CREATE TEMPORARY VIEW parts USING bladesmith OPTIONS (path '" + meshes
                + "/{deep er,index.obj}', mass '2')");
        Row assembly = spark.sql("SELECT m.* FROM (SELECT bladesmith.merge(moments) AS m FROM parts)")
                .first();
        assertThat(assembly.<Double>getAs("mass")).isCloseTo(24, within(1e-12));
        assertThat(assembly.<Long>getAs("missing")).isEqualTo(1);

        spark.read().format("binaryFile").load(meshes + "/{flipped,index}.obj").createOrReplaceTempView("stored");
        List<Row> rows = spark.sql(
                        "SELECT m.mass, m.error FROM (SELECT bladesmith.measure(content, path, map('density', '3')) AS m FROM stored) ORDER BY 1")
                .collectAsList();
        assertThat(rows.get(0).getString(1)).contains("index.obj:2:");
        assertThat(rows.get(1).getDouble(0)).isCloseTo(30, within(1e-12));
    }

    @Test
    void oneMeshMayBeSpreadOverRows() {
        spark.read()
                .format("binaryFile")
                .load(root + "/{open,sheet}.obj")
                .repartition(2)
                .createOrReplaceTempView("pieces");
        assertWhole(spark.sql("SELECT m.* FROM (SELECT bladesmith.merge(bladesmith.piece(content)) AS m FROM pieces)")
                .first());

        List<String> cells = new ArrayList<>();
        for (int at = 0; at < FACES.length; at += 3) {
            cells.add(
                    "(array(" + vertex(FACES[at]) + ", " + vertex(FACES[at + 1]) + ", " + vertex(FACES[at + 2]) + "))");
        }
        spark.sql("SELECT * FROM VALUES " + String.join(", ", cells) + " AS t(cell)")
                .repartition(3)
                .createOrReplaceTempView("cells");
        assertWhole(spark.sql("SELECT m.* FROM (SELECT bladesmith.merge(cell) AS m FROM cells)")
                .first());
    }

    @Test
    void piecesThatDoNotCloseUpHaveAGapAndNoFigures() {
        Row merged = spark.read()
                .format("binaryFile")
                .load(root + "/open.obj")
                .selectExpr("bladesmith.merge(bladesmith.piece(content)) AS m")
                .select("m.mass", "m.moments", "m.gap")
                .first();
        assertThat(merged.isNullAt(0) && merged.isNullAt(1)).isTrue();
        assertThat(merged.getDouble(2)).isCloseTo(Math.sqrt(6 * 6 + 7.5 * 7.5 + 10 * 10), within(1e-12));
    }

    /** With {@code --jars}, the class loader that reads a state back knows none of this project's classes. */
    @Test
    void theStateOfAMergeTravelsAsTypesOfTheJdk() throws IOException, ClassNotFoundException {
        Merge merge = new Merge(new StructType().add("moments", DataTypes.BinaryType));
        Complex faces = Complex.of(3, 2, CORNERS, FACES);
        Serializable state = merge.newAggregationState();
        for (byte[] stored : Arrays.asList(
                Moments.enclosedBy(faces).withDensity(2).toBytes(),
                null,
                new MomentAccumulator(3, 2).add(faces).toBytes())) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(merge.update(state, new GenericInternalRow(new Object[] {stored})));
            }
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
                in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("java.base/*;!*"));
                state = (Serializable) in.readObject();
            }
        }
        InternalRow twice = merge.produceResult(merge.merge(state, state));
        assertThat(twice.getDouble(0)).isCloseTo(40, within(1e-12));
        assertThat(twice.getDouble(1)).isCloseTo(60, within(1e-12));
        assertThat(twice.getLong(6)).isEqualTo(2);
    }

    @Test
    void aPieceIsPlacedAndRefusesOtherOptions() {
        spark.read().format("binaryFile").load(meshes + "/deep er/a.obj").createOrReplaceTempView("whole");
        String query = "SELECT bladesmith.merge(bladesmith.piece(content, path, map('%s', '2'))).mass FROM whole";
        assertThat(spark.sql(query.replace("%s", "scale")).first().getDouble(0)).isCloseTo(80, within(1e-12));
        assertThatThrownBy(() -> spark.sql(query.replace("%s", "density")).first())
                .hasStackTraceContaining("density is not one of the options");
    }

    @Test
    void aNameIsNoPatternAndABrokenLinkHasARow(@TempDir Path folder) throws IOException {
        Files.copy(meshes.resolve("deep er/a.obj"), folder.resolve("part[1].obj"));
        Files.copy(meshes.resolve("index.obj"), folder.resolve("part1.obj"));
        Files.createSymbolicLink(folder.resolve("lost.stl"), folder.resolve("nowhere"));
        assertThat(load(folder + "/part[1].obj", Map.of()).first().<Double>getAs("mass"))
                .isCloseTo(10, within(1e-12));
        List<String> errors = strings(load(folder.toString(), Map.of()).select("error"));
        assertThat(errors).hasSize(3);
        assertThat(errors.get(0)).contains("lost.stl: no such file");
    }

    @Test
    void aTableInTheCatalogKeepsItsOptions() {
        spark.sql("CREATE TABLE kept USING bladesmith COMMENT 'parts' OPTIONS (path '" + meshes
                + "/solid.msh', density '3')");
        assertThat(spark.sql("SELECT mass FROM kept").first().getDouble(0)).isCloseTo(30, within(1e-12));
    }

    @Test
    void theOptionsOfAScanOverrideThoseOfItsTable() {
        spark.sql("CREATE TABLE scanned USING bladesmith OPTIONS (path '" + meshes + "/solid.msh', density '3')");
        assertThat(spark.read().option("Scale", "2").table("scanned").first().<Double>getAs("mass"))
                .isCloseTo(240, within(1e-12));
        assertThat(spark.sql("SELECT mass FROM scanned WITH ('density' = '5')")
                        .first()
                        .getDouble(0))
                .isCloseTo(50, within(1e-12));
        assertThat(spark.table("scanned").first().<Double>getAs("mass")).isCloseTo(30, within(1e-12));
        assertThatThrownBy(() ->
                        spark.read().option("weight", "1").table("scanned").first())
                .hasMessageContaining("weight");
    }

    private static String vertex(int vertex) {
        return "array(" + CORNERS[3 * vertex] + ", " + CORNERS[3 * vertex + 1] + ", " + CORNERS[3 * vertex + 2] + ")";
    }

    private static void assertWhole(Row merged) {
        assertThat(merged.<Double>getAs("magnitude")).isCloseTo(10, within(1e-12));
        assertThat(merged.<Double>getList(merged.fieldIndex("centerOfMass")).get(0))
                .isCloseTo(1.25, within(1e-12));
        assertThat(merged.<Double>getAs("gap")).isLessThan(1e-12);
    }

    private static List<String> strings(Dataset<Row> column) {
        return column.collectAsList().stream().map(row -> row.getString(0)).toList();
    }
}
