package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.algebra.support.Scratch;
import org.bladesmith.generator.emit.Expression;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.jvm.Computation.Input;

/**
 * Gives a method its scalar body, in the form that suits its size. A short one uses fused multiply-adds, and has a twin
 * for processors without them. A long one uses operators alone, which halves the output. One that is too long for
 * HotSpot is cut into parts that share the thread's scratch array.
 */
public final class ScalarRoutine {
    public static final String SCRATCH = "scratch";

    private static final int MOST_FUSED_STEPS = 400;
    private static final int PART_BYTES = 4000;

    private final List<Node> results;
    private final List<Input> inputs;
    private final Set<Node> given;
    private final Program plain;
    private JavaDialect dialect = JavaDialect.scalar();
    private int mostFusedSteps = MOST_FUSED_STEPS;
    private boolean namesResults = true;
    private int scratchInUse;
    private List<ParameterSpec> loopVariables = List.of();

    public ScalarRoutine(List<Node> results, List<Input> inputs) {
        this.results = results;
        this.inputs = inputs;
        this.given = inputs.stream().map(Input::node).collect(Collectors.toSet());
        this.plain = new Program(results, given, false);
    }

    /** Makes this the body of a loop with some {@code int} variables, whose method takes a scratch array partly in use. */
    ScalarRoutine inLoop(List<String> variables, int usedLength) {
        loopVariables = variables.stream()
                .map(name -> ParameterSpec.builder(int.class, name).build())
                .toList();
        scratchInUse = usedLength;
        mostFusedSteps = Integer.MAX_VALUE;
        return this;
    }

    /** Computes in a precision, which must be that of the inputs. A routine that is cut into parts gives doubles. */
    ScalarRoutine in(Precision precision) {
        dialect = JavaDialect.scalar(precision);
        return this;
    }

    /** Leaves out the fused body and its twin. */
    public ScalarRoutine withoutFusing() {
        mostFusedSteps = 0;
        return this;
    }

    /** Computes each result where it is stored. The caller knows that storing one cannot change another's inputs. */
    public ScalarRoutine withResultsUnnamed() {
        namesResults = false;
        return this;
    }

    public String cost() {
        return plain.cost();
    }

    public boolean fitsOneMethod() {
        return Computation.of(plain, dialect, inputs, namesResults).fitsOneMethod();
    }

    /** Returns how long a scratch array the routine may need. */
    public int scratchLength() {
        return scratchInUse + (fitsOneMethod() ? results.size() : inScratch().variables());
    }

    /**
     * Returns the method, then its private helpers.
     *
     * @param head the method with all but its body; any code that it has stays first
     * @param frame puts the rest of the body around a computation
     */
    public List<MethodSpec> methods(MethodSpec head, Function<Computation, CodeBlock> frame) {
        Computation unfused = Computation.of(plain, dialect, inputs, namesResults);
        if (!unfused.fitsOneMethod()) {
            return inParts(head, frame);
        }
        Program program = plain.size() <= mostFusedSteps ? new Program(results, given, true) : plain;
        Computation fused = program.hasFusedSteps() ? Computation.of(program, dialect, inputs, namesResults) : null;
        if (fused == null || !fused.fitsOneMethod()) {
            return List.of(head.toBuilder().addCode(frame.apply(unfused)).build());
        }
        MethodSpec twin = helper(head, "Unfused", head.parameters())
                .returns(head.returnType())
                .addCode(frame.apply(unfused))
                .build();
        boolean isVoid = head.returnType().equals(TypeName.VOID);
        MethodSpec method = head.toBuilder()
                .beginControlFlow("if (!$T.FMA)", Cpu.class)
                .addCode(isVoid ? "$L;\nreturn;\n" : "return $L;\n", call(twin))
                .endControlFlow()
                .addCode(frame.apply(fused))
                .build();
        return List.of(method, twin);
    }

    private List<MethodSpec> inParts(MethodSpec head, Function<Computation, CodeBlock> frame) {
        JavaListing listing = inScratch();
        List<ParameterSpec> parameters = new ArrayList<>(head.parameters());
        parameters.addAll(loopVariables);
        CodeBlock before = CodeBlock.of("");
        if (parameters.stream().noneMatch(parameter -> parameter.name().equals(SCRATCH))) {
            parameters.add(ParameterSpec.builder(double[].class, SCRATCH).build());
            before = takeScratch(listing.variables());
        }
        List<MethodSpec> methods = new ArrayList<>();
        CodeBlock.Builder calls = CodeBlock.builder();
        for (CodeBlock code : cut(listing.statements())) {
            MethodSpec part = helper(head, "Part" + (methods.size() + 1), parameters)
                    .addCode(code)
                    .build();
            methods.add(part);
            calls.add("$L;\n", call(part));
        }
        CodeBlock body = frame.apply(new Computation(before, calls.build(), listing.outputs(), 0));
        methods.add(0, head.toBuilder().addCode(body).build());
        return methods;
    }

    private JavaListing inScratch() {
        Map<Node, Expression<CodeBlock>> reads =
                inputs.stream().collect(Collectors.toMap(Input::node, input -> Expression.access(input.read())));
        return JavaListing.inArray(plain, reads, SCRATCH, scratchInUse);
    }

    private static List<CodeBlock> cut(List<JavaListing.Statement> statements) {
        List<CodeBlock> parts = new ArrayList<>();
        CodeBlock.Builder part = CodeBlock.builder();
        int bytes = 0;
        for (JavaListing.Statement statement : statements) {
            if (bytes + statement.bytes() > PART_BYTES) {
                parts.add(part.build());
                part = CodeBlock.builder();
                bytes = 0;
            }
            part.add(statement.code());
            bytes += statement.bytes();
        }
        parts.add(part.build());
        return parts;
    }

    private static MethodSpec.Builder helper(MethodSpec head, String suffix, List<ParameterSpec> parameters) {
        MethodSpec.Builder helper = MethodSpec.methodBuilder(head.name() + suffix)
                .addModifiers(Modifier.PRIVATE)
                .addParameters(parameters);
        return head.modifiers().contains(Modifier.STATIC) ? helper.addModifiers(Modifier.STATIC) : helper;
    }

    /** Declares the thread's scratch array. */
    public static CodeBlock takeScratch(int length) {
        return CodeBlock.of("double[] $N = $T.doubles($L);\n", SCRATCH, Scratch.class, length);
    }

    /** Calls a method with variables named as its parameters are. */
    public static CodeBlock call(MethodSpec method) {
        return CodeBlock.of("$N($L)", method, arguments(method.parameters()));
    }

    public static CodeBlock arguments(List<ParameterSpec> parameters) {
        return parameters.stream()
                .map(parameter -> CodeBlock.of("$N", parameter))
                .collect(CodeBlock.joining(", "));
    }
}
