package org.bladesmith.generator.write;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.check.Formula;
import org.bladesmith.generator.check.SelfCheck;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** Writes the class that holds one class's kernels for one algebra. */
public final class KernelWriter {
    private final Access access;
    private final boolean vectors;
    private final TypeSpec.Builder type;

    /** Starts the class, whose batch forms have Vector API code if {@code vectors} is set. */
    public KernelWriter(TypeSystem types, String packageName, String owner, boolean isPublic, boolean vectors) {
        this.access = new Access(types, packageName);
        this.vectors = vectors;
        this.type = Sources.utility(className(owner, types))
                .addJavadoc("The kernels of {@code $L}, for $L.\n", owner, types.signature());
        if (isPublic) {
            type.addModifiers(Modifier.PUBLIC);
        }
    }

    /** Returns the owner's name and the last part of the algebra's package, as in {@code ShapesPga3}. */
    public static String className(String owner, TypeSystem types) {
        String algebra = types.packageName();
        return owner + Sources.capitalized(algebra.substring(algebra.lastIndexOf('.') + 1));
    }

    /** Traces a kernel, checks it, and adds its methods. Throws what the formula does, or {@link RequestException}. */
    public void add(Operation operation, Formula formula, int shared) {
        Trace trace = Trace.of(access.types(), operation);
        Parameter out = trace.result()
                .orElseThrow(() -> new RequestException("the result has the blades "
                        + trace.results().get(0).bladeNames() + ", which no type of "
                        + access.types().packageName() + " holds; generate a type for them, or take grade(k)"));
        SelfCheck check = new SelfCheck(trace, formula);
        check.values(List.of(out), trace.outputs(out));
        type.addMethods(new MethodWriter(access).methods(trace, out, true));
        BatchWriter batch = new BatchWriter(access, trace, out, shared);
        if (!batch.outputs().equals(trace.outputs(out))) {
            check.values(List.of(out), batch.outputs());
        }
        batch.addTo(type, vectors);
    }

    public JavaFile file() {
        return Sources.file(access.fromPackage(), type.build());
    }
}
