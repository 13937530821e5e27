package org.bladesmith.generator.check;

import java.util.Arrays;
import java.util.List;
import org.bladesmith.algebra.Signature;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** Traces a test's formulas without compiling anything. */
final class Traces {
    static final Signature PGA3 = new Signature(3, 0, 1);

    private Traces() {}

    static Trace of(Signature signature, Formula formula, String... typeNames) {
        TypeSystem types = new Request(signature, "any").resolve();
        List<Parameter> parameters = Arrays.stream(typeNames)
                .map(name -> name.equals("double") ? Parameter.ofDouble("x") : Parameter.of("x", types.require(name)))
                .toList();
        return Trace.differentiable(types, new Operation("f", "", parameters, null, formula::apply));
    }
}
