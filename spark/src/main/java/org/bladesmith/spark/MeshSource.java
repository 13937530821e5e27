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

    /** What Spark adds to the options of a table that {@code CREATE TABLE} made. */
    private static final Set<String> CATALOG_PROPERTIES =
            Set.of("owner", "comment", "provider", "location", "external", "collation");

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
        Map<String, String> options = new HashMap<>(new CaseInsensitiveStringMap(properties));
        // A catalog repeats each of a table's options under a prefix.
        options.keySet()
                .removeIf(key -> CATALOG_PROPERTIES.contains(key) || key.startsWith(TableCatalog.OPTION_PREFIX));
        try {
            List<String> paths = removePaths(options);
            return new MeshTable(NAME + " " + String.join(", ", paths), new MeshScan(paths, options));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Spark passes one path as it is, and several as a JSON array. */
    private static List<String> removePaths(Map<String, String> options) throws IOException {
        List<String> paths = new ArrayList<>();
        if (options.containsKey("path")) {
            paths.add(options.remove("path"));
        }
        try (JsonParser several = new JsonFactory().createParser(options.getOrDefault("paths", "[]"))) {
            for (JsonToken token = several.nextToken(); token != null; token = several.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    paths.add(several.getText());
                }
            }
        }
        options.remove("paths");
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("name a file or a folder, as in load(path)");
        }
        return paths;
    }

    private record MeshTable(String name, MeshScan scan) implements SupportsRead {
        @Override
        @SuppressWarnings("deprecation") // Spark 4.0 has no default for it.
        public StructType schema() {
            return Columns.SCHEMA;
        }

        @Override
        public Set<TableCapability> capabilities() {
            return Set.of(TableCapability.BATCH_READ);
        }

        @Override
        public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
            return () -> scan;
        }
    }
}
