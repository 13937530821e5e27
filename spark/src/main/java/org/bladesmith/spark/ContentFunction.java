package org.bladesmith.spark;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.connector.catalog.functions.ScalarFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.MomentAccumulator;
import org.jspecify.annotations.Nullable;

/** A SQL function of a mesh file's bytes, and perhaps of its name and a map of options. Null bytes give null. */
final class ContentFunction implements ScalarFunction<Object> {
    /** The functions, by their names. */
    enum Kind {
        /** Gives the data source's row, as a struct. */
        MEASURE,
        /** Gives a stored accumulator of the cells, unmended. A faulty file fails the query: the whole would be wrong. */
        PIECE
    }

    private static final long serialVersionUID = 1;

    private static final DataType[] TYPES = {
        DataTypes.BinaryType, DataTypes.StringType, DataTypes.createMapType(DataTypes.StringType, DataTypes.StringType)
    };

    private final Kind kind;
    private final int arguments;

    ContentFunction(Kind kind, StructType types) {
        this.kind = kind;
        arguments = types.size();
        if (arguments < 1 || arguments > TYPES.length) {
            throw new UnsupportedOperationException(
                    "give the file's bytes, and then perhaps its name and a map of options");
        }
    }

    @Override
    public String name() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public DataType resultType() {
        return kind == Kind.MEASURE ? Columns.SCHEMA : DataTypes.BinaryType;
    }

    @Override
    public DataType[] inputTypes() {
        return Arrays.copyOf(TYPES, arguments);
    }

    @Override
    public String canonicalName() {
        return MeshSource.NAME + "." + name();
    }

    @Override
    public @Nullable Object produceResult(InternalRow row) {
        if (row.isNullAt(0)) {
            return null;
        }
        byte[] content = row.getBinary(0);
        String name = arguments < 2 || row.isNullAt(1) ? "mesh" : row.getString(1);
        Map<String, String> options = arguments < 3 || row.isNullAt(2) ? Map.of() : options(row.getMap(2));
        Input input = new Input(name, content.length, () -> MeshFiles.read(new ByteArrayInputStream(content), name));
        // A piece is only placed, so an option such as density must be refused, not passed over.
        return kind == Kind.MEASURE
                ? Columns.of(new GuardedMeasurer(options).row(input))
                : piece(Mesh.read(input, new Placement(CommandLine.of(options, Placement.SYNTAX))));
    }

    private static byte[] piece(Mesh mesh) {
        if (mesh.geography().isPresent()) {
            throw new IllegalArgumentException(mesh.name()
                    + ": each file of longitudes and latitudes has a map of its own, so pieces cannot be added up;"
                    + " if the coordinates are lengths, give the option unit");
        }
        Complex cells =
                mesh.units().converts() ? mesh.complex().scaled(mesh.units().meters()) : mesh.complex();
        return new MomentAccumulator(cells.dimension(), cells.cellDimension())
                .add(cells)
                .toBytes();
    }

    /** An option whose value is null counts as not given, so that a column with gaps can supply it. */
    private static Map<String, String> options(MapData map) {
        Map<String, String> options = new HashMap<>();
        for (int i = 0; i < map.numElements(); i++) {
            if (!map.valueArray().isNullAt(i)) {
                options.put(
                        map.keyArray().getUTF8String(i).toString().toLowerCase(Locale.ROOT),
                        map.valueArray().getUTF8String(i).toString());
            }
        }
        return options;
    }
}
