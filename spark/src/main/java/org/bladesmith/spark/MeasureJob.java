package org.bladesmith.spark;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.bladesmith.measure.Measurer;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.options.UsageException;

/** The jar's main class: measures files, and writes their rows as Parquet. */
public final class MeasureJob {
    private static final Syntax SYNTAX =
            Measurer.SYNTAX.and(Syntax.options(GuardedMeasurer.TIMEOUT, GuardedMeasurer.MAX_SIZE));

    private static final String USAGE = "usage: spark-submit bladesmith-spark.jar IN... OUT [OPTIONS]\n"
            + "Measures the files, folders and patterns IN, and writes Parquet to the new folder OUT.\n"
            + "Options: --" + String.join(", --", SYNTAX.names());

    private MeasureJob() {}

    public static void main(String[] args) throws IOException {
        try {
            CommandLine line = CommandLine.parse(List.of(args), SYNTAX);
            if (line.has("help")) {
                System.out.println(USAGE);
            } else {
                run(line);
            }
        } catch (UsageException e) {
            System.err.println("bladesmith: " + e.getMessage() + "\n" + USAGE);
            System.exit(2);
        }
    }

    private static void run(CommandLine line) throws IOException {
        List<String> paths = line.operands();
        if (paths.size() < 2) {
            throw new UsageException("name what to measure, and then a folder for the table");
        }
        Map<String, String> options = new HashMap<>();
        for (String name : SYNTAX.names()) {
            if (line.has(name)) {
                options.put(name, SYNTAX.flags().contains(name) ? "true" : line.text(name));
            }
        }
        GuardedMeasurer.check(options);
        String out = paths.get(paths.size() - 1);
        try (SparkSession spark =
                SparkSession.builder().appName("bladesmith measure").getOrCreate()) {
            String[] in = paths.subList(0, paths.size() - 1).toArray(new String[0]);
            spark.read()
                    .format(MeshSource.NAME)
                    .options(options)
                    .load(in)
                    .write()
                    .parquet(out);
            Row counts = spark.read()
                    .parquet(out)
                    .selectExpr("count(*)", "count(error)")
                    .first();
            System.out.println(counts.getLong(0) + " rows, " + counts.getLong(1) + " with an error, in " + out);
        }
    }
}
