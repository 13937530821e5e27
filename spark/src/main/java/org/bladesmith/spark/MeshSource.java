package org.bladesmith.spark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The data source {@code bladesmith}: one row for each mesh file. */
public final class MeshSource implements TableProvider, DataSourceRegister {
    static final String NAME = "bladesmith";

    /** The paths, and what Spark adds to the options of a table that {@code CREATE TABLE} made. */
    private static final Set<String> SPARK_OPTIONS =
            Set.of("path", "paths", "owner", "comment", "provider", "location", "external", "collation");

    @Override
    public String shortName() {
        return NAME;
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return Columns.SCHEMA;
    }

    /** Checks the options and lists the files, so that a mistake shows at {@code load} and not in a task. */
    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        CaseInsensitiveStringMap all = new CaseInsensitiveStringMap(properties);
        Map<String, String> options = ownOptions(all);
        GuardedMeasurer.check(options);
        try {
            List<String> paths = paths(all);
            List<StoredFile> files =
                    FileListing.of(paths, SparkSession.active().sessionState().newHadoopConf());
            return new MeshTable(NAME + " " + String.join(", ", paths), files, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private static Map<String, String> ownOptions(CaseInsensitiveStringMap all) {
        Map<String, String> options = new HashMap<>(all);
        // A catalog repeats each of a table's options under a prefix.
        options.keySet().removeIf(key -> SPARK_OPTIONS.contains(key) || key.startsWith(TableCatalog.OPTION_PREFIX));
        return options;
    }

    /** Spark passes one path as it is, and several as a JSON array. */
    private static List<String> paths(Map<String, String> options) throws IOException {
        List<String> paths = new ArrayList<>();
        if (options.containsKey("path")) {
            paths.add(options.get("path"));
        }
        try (JsonParser several = new JsonFactory().createParser(options.getOrDefault("paths", "[]"))) {
            for (JsonToken token = several.nextToken(); token != null; token = several.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    paths.add(several.getText());
                }
            }
        }
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("name a file or a folder, as in load(path)");
        }
        return paths;
    }

    private record MeshTable(String name, List<StoredFile> files, Map<String, String> options) implements SupportsRead {
        @Override
        @SuppressWarnings("deprecation") // Spark 4.0 has no default for it.
        public StructType schema() {
            return Columns.SCHEMA;
        }

        @Override
        public Set<TableCapability> capabilities() {
            return Set.of(TableCapability.BATCH_READ);
        }

        /** The options of one query override the table's. */
        @Override
        public ScanBuilder newScanBuilder(CaseInsensitiveStringMap ofScan) {
            Map<String, String> both = new HashMap<>(options);
            both.putAll(ownOptions(ofScan));
            return () -> new MeshScan(files, both);
        }
    }
}
