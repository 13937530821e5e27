package org.bladesmith.generator.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Fields;
import org.bladesmith.algebra.support.Job;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.loop.Port;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Trace;

/** Chooses the ports of one loop of a sum, in the order in which {@link Fields} lists its arrays. */
final class Planner {
    /** Storing more numbers than this for a cell takes a method that HotSpot would not compile. */
    private static final int MOST_OUTPUTS = 280;

    private final Trace trace;
    private final Fields fields;
    private final List<Node> shared = new ArrayList<>();
    private final List<Port> inputs = new ArrayList<>();
    private final List<Value> totals = new ArrayList<>();
    private final List<Port> outputs = new ArrayList<>();

    Planner(Trace trace, List<Argument> arguments, Fields fields) {
        this.trace = trace;
        this.fields = fields;
        for (int i = 0; i < arguments.size(); i++) {
            List<Node> nodes = arguments.get(i).flat(trace.inputs());
            read(fields.parameters.get(i), i == arguments.size() - 1 ? "coordinates" : "data" + inputs.size(), nodes);
        }
        inputs.add(0, inputs.remove(inputs.size() - 1));
    }

    Plan values(List<Value> values) {
        write(fields.result, "out", values);
        return plan();
    }

    Plan gradient(List<Value> values, Unknowns unknowns) {
        totals.addAll(values);
        List<Value> slopes = Derivative.weighted(trace.graph(), values, shared, unknowns.nodes);
        int from = 0;
        for (Field variable : fields.variables) {
            int to = from + variable.slopes() * variable.count(fields.corners, 1);
            String array = fields.variables.size() == 1 ? "gradient" : "gradient" + outputs.size();
            write(variable.derivatives(array), array, slopes.subList(from, to));
            from = to;
        }
        return plan();
    }

    Plan product(List<Value> gradient, Unknowns unknowns) {
        Field slopes = fields.variables.get(0).derivatives("product");
        List<Value> direction =
                Stream.generate(trace.graph()::unknown).limit(gradient.size()).toList();
        read(slopes, "direction", direction.stream().map(Value::node).toList());
        write(slopes, "product", unknowns.product(gradient, direction));
        return plan();
    }

    /** Plans {@link Job#BLOCKS}. */
    Plan blocks(List<Value> blocks) {
        outputs.add(new Port(Port.Kind.ITEM, "blocks", blocks.size(), blocks));
        return plan();
    }

    private void read(Field field, String array, List<Node> nodes) {
        if (field.per() == Per.TOTAL) {
            shared.addAll(nodes);
        } else {
            inputs.add(Port.of(kind(field), array, field.size(), nodes));
        }
    }

    private void write(Field field, String array, List<Value> values) {
        if (field.per() == Per.TOTAL) {
            totals.addAll(values);
        } else {
            outputs.add(new Port(kind(field), array, field.size(), values));
        }
        int count = totals.size()
                + outputs.stream().mapToInt(port -> port.numbers().size()).sum();
        if (count > MOST_OUTPUTS) {
            throw new RequestException("a cell gives " + count
                    + " numbers, its derivatives included, but a sum can take " + MOST_OUTPUTS + "; split the formula");
        }
    }

    private static Port.Kind kind(Field field) {
        return field.per() == Per.CELL ? Port.Kind.CELL : Port.Kind.CORNER;
    }

    private Plan plan() {
        outputs.add(0, new Port(Port.Kind.WHOLE, "totals", totals.size(), totals));
        Port common = Port.of(Port.Kind.WHOLE, "shared", shared.size(), shared);
        return new Plan(trace.graph(), Precision.DOUBLE, common, inputs, outputs);
    }
}
