package org.bladesmith.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.connector.catalog.functions.AggregateFunction;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.bladesmith.mesh.MomentAccumulator;
import org.bladesmith.mesh.Moments;
import org.jspecify.annotations.Nullable;

/** The aggregate {@code merge}: of bodies' stored moments, or of one mesh's pieces or single cells. */
final class Merge implements AggregateFunction<Serializable, InternalRow> {
    private static final long serialVersionUID = 1;

    private static final StructType RESULT = new StructType()
            .add("magnitude", DataTypes.DoubleType)
            .add("mass", DataTypes.DoubleType)
            .add("centerOfMass", Columns.VECTOR)
            .add("inertia", Columns.MATRIX)
            .add("moments", DataTypes.BinaryType)
            .add("gap", DataTypes.DoubleType)
            .add("missing", DataTypes.LongType);

    /** In the stored form, the first byte tells the kind, and the third and fourth are d and k. */
    private static final byte ACCUMULATOR = 'A';

    private final boolean ofCells;

    Merge(StructType types) {
        if (types.size() != 1) {
            throw new UnsupportedOperationException("give one column: of stored moments, of pieces, or of cells");
        }
        ofCells = types.fields()[0].dataType() instanceof ArrayType;
    }

    /**
     * What the rows so far add up to. Spark reads a state back with its own class loader, which does not see what
     * {@code --jars} adds. So a total travels as an array of the JDK's types, and a state is either of the two.
     */
    private static final class Total implements Serializable {
        private static final long serialVersionUID = 1;

        private @Nullable Moments bodies;
        private @Nullable MomentAccumulator cells;
        private boolean facets;
        private long missing;

        private static Total of(Serializable state) {
            if (state instanceof Total total) {
                return total;
            }
            Total total = new Total();
            for (Object part : (Object[]) state) {
                if (part instanceof byte[] stored) {
                    addStored(total, stored);
                } else if (part instanceof Long count) {
                    total.missing = count;
                }
            }
            return total;
        }

        private Object writeReplace() {
            return new Object[] {
                bodies == null ? null : bodies.toBytes(), cells == null ? null : cells.toBytes(), missing
            };
        }

        private void add(Moments body) {
            bodies = bodies == null ? body : bodies.add(body);
        }

        private MomentAccumulator cells(int d, int k) {
            if (cells == null) {
                cells = new MomentAccumulator(d, k);
                facets = k == d - 1 && d >= 2;
            }
            return cells;
        }
    }

    @Override
    public String name() {
        return "merge";
    }

    @Override
    public String canonicalName() {
        return MeshSource.NAME + "." + name();
    }

    @Override
    public DataType[] inputTypes() {
        return new DataType[] {ofCells ? Columns.MATRIX : DataTypes.BinaryType};
    }

    @Override
    public DataType resultType() {
        return RESULT;
    }

    @Override
    public Serializable newAggregationState() {
        return new Total();
    }

    @Override
    public Serializable update(Serializable state, InternalRow row) {
        Total total = Total.of(state);
        if (row.isNullAt(0)) {
            total.missing++;
        } else if (ofCells) {
            addCell(total, row.getArray(0));
        } else {
            addStored(total, row.getBinary(0));
        }
        return total;
    }

    private static void addStored(Total total, byte[] bytes) {
        if (bytes.length > 0 && bytes[0] == ACCUMULATOR) {
            MomentAccumulator piece = MomentAccumulator.fromBytes(bytes);
            total.cells(bytes[2], bytes[3]).merge(piece);
        } else {
            total.add(Moments.fromBytes(bytes));
        }
    }

    private static void addCell(Total total, ArrayData vertices) {
        int corners = vertices.numElements();
        int d = corners == 0 || vertices.isNullAt(0) ? 0 : vertices.getArray(0).numElements();
        double[] coordinates = new double[corners * d];
        for (int corner = 0; corner < corners; corner++) {
            if (vertices.isNullAt(corner) || vertices.getArray(corner).numElements() != d) {
                throw new IllegalArgumentException("each vertex of a cell must have the same number of coordinates");
            }
            ArrayData vertex = vertices.getArray(corner);
            for (int axis = 0; axis < d; axis++) {
                coordinates[corner * d + axis] = vertex.isNullAt(axis) ? Double.NaN : vertex.getDouble(axis);
            }
        }
        total.cells(d, corners - 1).add(coordinates);
    }

    @Override
    public Serializable merge(Serializable state, Serializable otherState) {
        Total total = Total.of(state);
        Total other = Total.of(otherState);
        if (other.bodies != null) {
            total.add(other.bodies);
        }
        if (other.cells != null) {
            addStored(total, other.cells.toBytes());
        }
        total.missing += other.missing;
        return total;
    }

    @Override
    public InternalRow produceResult(Serializable state) {
        Total total = Total.of(state);
        Moments moments = total.bodies;
        Double gap = null;
        if (total.cells != null) {
            gap = total.facets ? Double.valueOf(total.cells.gapMagnitude()) : null;
            Moments mesh = total.facets ? enclosed(total.cells) : total.cells.moments();
            moments = mesh == null || moments == null ? mesh : moments.add(mesh);
        }
        if (moments == null) {
            return Columns.struct(Arrays.asList(null, null, null, null, null, gap, total.missing));
        }
        double[] center = moments.isEmpty() ? null : moments.centerOfMass();
        return Columns.struct(Arrays.asList(
                moments.magnitude(), moments.mass(), center, moments.inertia(), moments.toBytes(), gap, total.missing));
    }

    /** Facets that do not close up have no figures. That is no reason to fail the other groups of a query. */
    private static @Nullable Moments enclosed(MomentAccumulator facets) {
        try {
            return facets.enclosed();
        } catch (IllegalStateException open) {
            return null;
        }
    }
}
