package org.bladesmith.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.bladesmith.measure.Measurer;
import org.bladesmith.measure.Row;
import org.bladesmith.measure.output.Figure;
import org.jspecify.annotations.Nullable;

/** The command line's rows, as Spark's types and values. */
final class Columns {
    static final DataType VECTOR = DataTypes.createArrayType(DataTypes.DoubleType);
    static final DataType MATRIX = DataTypes.createArrayType(VECTOR);

    private static final DataType WORDS = DataTypes.createArrayType(DataTypes.StringType);
    private static final List<Figure> FIGURES = Measurer.columns();

    static final StructType SCHEMA = schema();

    private Columns() {}

    private static StructType schema() {
        StructType schema = new StructType().add("file", DataTypes.StringType);
        for (Figure figure : FIGURES) {
            schema = schema.add(figure.key(), type(figure));
        }
        return schema.add("warnings", WORDS)
                .add("findings", WORDS)
                .add("error", DataTypes.StringType)
                .add("moments", DataTypes.BinaryType);
    }

    private static DataType type(Figure figure) {
        return switch (figure.form()) {
            case TEXT -> DataTypes.StringType;
            case WORDS -> WORDS;
            case COUNT -> DataTypes.IntegerType;
            case SCALAR -> DataTypes.DoubleType;
            case VECTOR, SERIES -> VECTOR;
            case TENSOR, FRAME -> MATRIX;
            case GROUP -> throw new IllegalStateException("no column has the type of " + figure.key());
        };
    }

    static InternalRow of(Row row) {
        List<@Nullable Object> values = new ArrayList<>();
        values.add(row.file());
        for (int i = 0; i < FIGURES.size(); i++) {
            values.add(row.figures().isEmpty() ? null : row.figures().get(i).value());
        }
        values.add(row.warnings());
        values.add(row.findings().stream().map(Enum::name).toList());
        values.add(row.error());
        values.add(row.moments() == null ? null : row.moments().toBytes());
        return struct(values);
    }

    static InternalRow struct(List<@Nullable Object> values) {
        return new GenericInternalRow(values.stream().map(Columns::value).toArray());
    }

    private static @Nullable Object value(@Nullable Object value) {
        if (value instanceof String text) {
            return UTF8String.fromString(text);
        } else if (value instanceof double[] numbers) {
            return new GenericArrayData(numbers);
        } else if (value instanceof double[][] rows) {
            return value(List.of(rows));
        } else if (value instanceof List<?> items) {
            return new GenericArrayData(items.stream().map(Columns::value).toArray());
        }
        return value;
    }
}
