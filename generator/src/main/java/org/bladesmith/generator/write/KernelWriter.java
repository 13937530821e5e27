package org.bladesmith.generator.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.check.Formula;
import org.bladesmith.generator.check.SelfCheck;
import org.bladesmith.generator.model.Jacobian;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** Writes the class that holds one class's kernels for one algebra. */
public final class KernelWriter {
    /** With many more operations than this, a class runs out of constants. */
    private static final int MOST_DERIVATIVE_STEPS = 100_000;

    private final Access access;
    private final Destinations destinations;
    private final ClassName name;
    private final boolean vectors;
    private final TypeSpec.Builder type;
    private final Set<String> signatures = new HashSet<>();

    /** Starts the class, whose batch forms have Vector API code if {@code vectors} is set. */
    public KernelWriter(TypeSystem types, String packageName, String owner, boolean isPublic, boolean vectors) {
        this.access = new Access(types, packageName);
        this.destinations = new Destinations(access);
        this.name = ClassName.get(packageName, className(owner, types));
        this.vectors = vectors;
        this.type = Sources.utility(name.simpleName())
                .addJavadoc("The kernels of {@code $L}, for $L.\n", owner, types.numbers());
        if (isPublic) {
            type.addModifiers(Modifier.PUBLIC);
        }
    }

    /** Returns the owner's name and the last part of the algebra's package, as in {@code ShapesPga3}. */
    public static String className(String owner, TypeSystem types) {
        String algebra = types.packageName();
        return owner + Sources.capitalized(algebra.substring(algebra.lastIndexOf('.') + 1));
    }

    public Access access() {
        return access;
    }

    /** Declares the twins of a formula's records, and returns how to make and fill its results. */
    public Destinations destinations(Result result, String formula) {
        type.addTypes(destinations.declare(result, name, formula));
        return destinations;
    }

    /**
     * Checks a kernel and adds its methods, or throws a {@link RequestException}.
     *
     * @param batchName the name of the batch forms, which no other kernel of the class has
     */
    public void add(Trace trace, Result result, Formula formula, int shared, String batchName) {
        List<Node> outputs = result.outputs(trace);
        SelfCheck check = new SelfCheck(trace, formula);
        check.values(result.elements(), outputs);
        BatchWriter batch = batch(trace, outputs, shared, batchName, Precision.DOUBLE);
        if (!batch.outputs().equals(outputs)) {
            check.values(result.elements(), batch.outputs());
        }
        List<MethodSpec> typed = new MethodWriter(access, destinations(result, batchName)).methods(trace, result, true);
        // On arrays of numbers alone, the form with a destination is the batch form, of one item.
        boolean isBatch = batchName.equals(trace.operation().name())
                && Stream.concat(
                                trace.operation().parameters().stream()
                                        .skip(shared)
                                        .map(access::type),
                                Stream.of(destinations.type(result)))
                        .allMatch(TypeName.get(double[].class)::equals);
        addOnce(isBatch ? typed.subList(0, 1) : typed);
        batch.addTo(type, vectors);
    }

    /** Adds the batch forms on floats of a kernel that the class has. They differ from it only in their thresholds. */
    public void addFloats(Operation operation, Result result, int shared, String batchName) {
        Trace trace = Trace.of(access.types(), operation, Precision.SINGLE);
        batch(trace, result.outputs(trace), shared, batchName, Precision.SINGLE).addTo(type, vectors);
    }

    private BatchWriter batch(Trace trace, List<Node> outputs, int shared, String batchName, Precision precision) {
        Parameter out = Parameter.ofArray(Operation.OUT, outputs.size());
        return new BatchWriter(access, trace.flattened(batchName, outputs), out, shared, precision);
    }

    /** Checks and adds the gradient or the Jacobian of a kernel that the class has. */
    public void addDerivatives(Operation operation, Result result, Formula formula) {
        Jacobian jacobian = Jacobian.of(access.types(), operation, result, Precision.DOUBLE);
        if (jacobian.cost() > MOST_DERIVATIVE_STEPS) {
            throw new RequestException("the derivatives of " + result.size() + " numbers take " + jacobian.cost()
                    + " operations, and the limit is " + MOST_DERIVATIVE_STEPS + "; mark the parameters that you need"
                    + " them by as @Variable, or return fewer numbers");
        }
        SelfCheck check = new SelfCheck(jacobian.trace(), formula);
        check.values(result.elements(), jacobian.outputs());
        check.derivatives(result.elements(), jacobian.outputs(), jacobian.slopes());
        addOnce(new MethodWriter(access, destinations).withDerivatives(jacobian, result));
    }

    /** Adds methods, or throws a {@link RequestException} if the class has one of them already. */
    public void addOnce(List<MethodSpec> methods) {
        for (MethodSpec method : methods) {
            String signature = method.parameters().stream()
                    .map(parameter -> parameter.type().toString())
                    .collect(Collectors.joining(", ", method.name() + "(", ")"));
            if (!signatures.add(signature)) {
                throw new RequestException("this class already has a kernel with the method " + signature
                        + "; rename the formula, or give it other types");
            }
        }
        type.addMethods(methods);
    }

    public JavaFile file() {
        return Sources.file(access.fromPackage(), type.build());
    }
}
