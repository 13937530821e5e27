package org.bladesmith.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** Packs files into partitions, and measures a partition's files one after another. */
final class MeshScan implements Scan, Batch {
    /** What a file weighs beyond its size. It keeps a partition of Spark's usual 128 MiB to 512 files. */
    private static final long BYTES_PER_FILE = 256 << 10;

    /** More than one, so that the cores finish at about the same time. */
    private static final int PARTITIONS_PER_CORE = 4;

    private final SparkSession spark = SparkSession.active();
    private final Map<String, String> options;
    private final List<StoredFile> files;

    MeshScan(List<StoredFile> files, Map<String, String> options) {
        this.options = Map.copyOf(options);
        GuardedMeasurer.check(options);
        this.files = files;
    }

    @Override
    public StructType readSchema() {
        return Columns.SCHEMA;
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        long total =
                files.stream().mapToLong(file -> file.bytes() + BYTES_PER_FILE).sum();
        long target = Math.min(
                JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.maxPartitionBytes")),
                total / PARTITIONS_PER_CORE / spark.sparkContext().defaultParallelism());
        List<InputPartition> partitions = new ArrayList<>();
        long weight = 0;
        for (int from = 0, to = 1; to <= files.size(); to++) {
            weight += files.get(to - 1).bytes() + BYTES_PER_FILE;
            if (weight >= target || to == files.size()) {
                partitions.add(new Partition(List.copyOf(files.subList(from, to))));
                from = to;
                weight = 0;
            }
        }
        return partitions.toArray(new InputPartition[0]);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return new Readers(
                options,
                JavaSparkContext.fromSparkContext(spark.sparkContext())
                        .broadcast(new SerializableConfiguration(
                                spark.sessionState().newHadoopConf())));
    }

    private record Partition(List<StoredFile> files) implements InputPartition {}

    private record Readers(Map<String, String> options, Broadcast<SerializableConfiguration> hadoop)
            implements PartitionReaderFactory {
        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            GuardedMeasurer measurer = new GuardedMeasurer(options);
            Iterator<StoredFile> files = ((Partition) partition).files.iterator();
            return new PartitionReader<>() {
                private InternalRow row = InternalRow.empty();

                @Override
                public boolean next() {
                    if (!files.hasNext()) {
                        return false;
                    }
                    row = Columns.of(
                            measurer.row(files.next().input(hadoop.value().value())));
                    return true;
                }

                @Override
                public InternalRow get() {
                    return row;
                }

                @Override
                public void close() {
                    // Each file is closed once it is read.
                }
            };
        }
    }
}
