package org.bladesmith.algebra.support;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bladesmith.algebra.Sum.Per;

/**
 * What a sum takes and gives, and from that the arrays of each loop. The generator and the driver both go by it.
 *
 * <p>Beside the shared numbers and the coordinates, a loop gets its {@link #inputs} and then its {@link #outputs}, to which
 * it adds. What it gives for a shared variable is among its {@link #totals} instead, after any results.
 */
public final class Fields {
    /** What is known of a cell's Hessian. */
    public enum Curvature {
        /** It was not compiled. */
        UNKNOWN,
        ZERO,
        /** Moving all corners alike changes nothing, so each row and column adds up to zero over the corners. */
        BALANCED,
        GENERAL
    }

    public final int corners;
    public final Curvature curvature;
    public final Field result;

    /** As the formula declares them. The last is the cell. */
    public final List<Field> parameters;

    public final Field coordinates;

    /** The parameters before the cell that are not shared. */
    public final List<Field> data;

    public final List<Field> variables;
    public final int sharedSize;

    private final Map<Job, Ports> ports = new ConcurrentHashMap<>();

    private record Ports(List<Field> inputs, List<Field> outputs, int totals) {}

    public Fields(int corners, Curvature curvature, Field result, Field... parameters) {
        this.corners = corners;
        this.curvature = curvature;
        this.result = result;
        this.parameters = List.of(parameters);
        this.coordinates = parameters[parameters.length - 1];
        this.data = inArrays(Stream.of(parameters).limit(parameters.length - 1));
        this.variables = Stream.of(parameters).filter(each -> each.slopes() > 0).toList();
        this.sharedSize = sharedSize(this.parameters);
    }

    public List<Field> inputs(Job job) {
        return ports(job).inputs;
    }

    public List<Field> outputs(Job job) {
        return ports(job).outputs;
    }

    public int totals(Job job) {
        return ports(job).totals;
    }

    /** Returns how many of its one variable a cell has. */
    public int nodes() {
        return variables.get(0).per() == Per.VERTEX ? corners : 1;
    }

    private Ports ports(Job job) {
        Ports known = ports.get(job);
        if (known == null) {
            List<Field> results = results(job);
            List<Field> inputs = job == Job.PRODUCT ? inArrays(Stream.concat(data.stream(), results.stream())) : data;
            known = new Ports(inputs, inArrays(results.stream()), sharedSize(results));
            ports.put(job, known);
        }
        return known;
    }

    private List<Field> results(Job job) {
        return switch (job) {
            case VALUES -> List.of(result);
            case GRADIENT ->
                Stream.concat(Stream.of(result), variables.stream().map(each -> each.derivatives("gradient")))
                        .toList();
            case PRODUCT -> List.of(variables.get(0).derivatives("product"));
            case BLOCKS -> {
                int side = variables.get(0).slopes();
                yield List.of(new Field("blocks", Per.CELL, nodes() * (nodes() + 1) / 2 * side * side, 0));
            }
        };
    }

    private static List<Field> inArrays(Stream<Field> fields) {
        return fields.filter(each -> each.per() != Per.TOTAL).toList();
    }

    private static int sharedSize(List<Field> fields) {
        return fields.stream()
                .filter(each -> each.per() == Per.TOTAL)
                .mapToInt(Field::size)
                .sum();
    }
}
