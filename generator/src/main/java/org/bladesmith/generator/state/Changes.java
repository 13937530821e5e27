package org.bladesmith.generator.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bladesmith.generator.load.Missing;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * Finds the instructions of a routine that could change a field, or the table in it. It follows the table and its rows
 * through the stack and the variables. A few uses are known to only read, and every other counts as a change: so no way
 * to change a table, or to hand it on, needs to be known.
 */
final class Changes extends BasicInterpreter {
    /** The JDK's methods that only read their receiver, or else their first argument. */
    private static final Pattern READERS = Pattern.compile("\\[.*\\.clone|java/lang/System\\.arraycopy"
            + "|java/util/(Arrays\\.(stream|copyOf|copyOfRange|toString|binarySearch)|stream/(Double|Int|Long)Stream\\.of"
            + "|\\w*(List|Map|Set|Collection|Iterator)\\.(get|getOrDefault|size|isEmpty|contains|containsKey|indexOf"
            + "|iterator|hasNext|next|stream|forEach|copyOf))");

    /** A table that a routine is given, in one of its variables. */
    private record Argument(Routine routine, int local, int depth) {}

    private final Footprint footprint;
    private final Field field;
    private final List<Argument> calls;
    private final Set<AbstractInsnNode> found = new LinkedHashSet<>();

    private Changes(Footprint footprint, Field field, List<Argument> calls) {
        super(ASM9);
        this.footprint = footprint;
        this.field = field;
        this.calls = calls;
    }

    static Set<AbstractInsnNode> in(Routine routine, Field field, Footprint footprint) {
        Changes changes = new Changes(footprint, field, List.of());
        if (Arrays.stream(routine.node().instructions.toArray()).anyMatch(changes::namesField)) {
            routine.analyze(new Analyzer<>(changes));
        }
        return changes.found;
    }

    @Override
    public @Nullable BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return !calls.isEmpty() && calls.get(0).local == local ? table(calls.get(0).depth) : newValue(type);
    }

    @Override
    public @Nullable BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        return fetchesTable(instruction) ? table(field.depth()) : super.newOperation(instruction);
    }

    @Override
    public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
            throws AnalyzerException {
        int opcode = instruction.getOpcode();
        note(instruction, (opcode == PUTSTATIC || opcode == ARETURN) && (depth(value) > 0 || namesField(instruction)));
        if (opcode == CHECKCAST) {
            return value;
        }
        return opcode == GETFIELD && fetchesTable(instruction)
                ? table(field.depth())
                : super.unaryOperation(instruction, value);
    }

    @Override
    public @Nullable BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue first, BasicValue second)
            throws AnalyzerException {
        note(instruction, instruction.getOpcode() == PUTFIELD && depth(second) > 0);
        return instruction.getOpcode() == AALOAD && depth(first) > 1
                ? table(depth(first) - 1)
                : super.binaryOperation(instruction, first, second);
    }

    @Override
    public @Nullable BasicValue ternaryOperation(
            AbstractInsnNode store, BasicValue array, BasicValue index, BasicValue value) {
        note(store, depth(array) > 0 || depth(value) > 0);
        return null;
    }

    @Override
    public @Nullable BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
            throws AnalyzerException {
        for (int i = 0, local = 0; i < values.size(); local += values.get(i++).getSize()) {
            int depth = depth(values.get(i));
            note(instruction, depth > 0 && !(instruction instanceof MethodInsnNode call && reads(call, local, depth)));
        }
        return instruction instanceof MethodInsnNode call
                        && call.name.equals("iterator")
                        && !values.isEmpty()
                        && depth(values.get(0)) > 0
                ? values.get(0)
                : super.naryOperation(instruction, values);
    }

    @Override
    public BasicValue merge(BasicValue one, BasicValue other) {
        int depth = Math.max(depth(one), depth(other));
        return depth > 0 ? table(depth) : super.merge(one, other);
    }

    /** A method of the user's is followed if nothing can override it, and all of its code is there. */
    private boolean reads(MethodInsnNode call, int local, int depth) {
        if (READERS.matcher(call.owner + "." + call.name).matches()) {
            return local == 0 && depth == 1;
        }
        return Routine.find(footprint.classes, call.owner, call.name, call.desc)
                .filter(callee -> (callee.node().access & (ACC_STATIC | ACC_PRIVATE)) != 0)
                .filter(callee -> (callee.node().access & ACC_NATIVE) == 0)
                .filter(callee ->
                        Arrays.stream(callee.node().instructions.toArray()).noneMatch(Changes::isGap))
                .filter(callee -> reads(new Argument(callee, local, depth)))
                .isPresent();
    }

    private boolean reads(Argument argument) {
        footprint.relyOn(argument.routine.owner().name);
        List<Argument> deeper = new ArrayList<>(calls);
        deeper.add(0, argument);
        Changes inside = new Changes(footprint, field, deeper);
        if (!calls.contains(argument)) {
            argument.routine.analyze(new Analyzer<>(inside));
        }
        return inside.found.isEmpty();
    }

    private static boolean isGap(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.owner.replace('/', '.').equals(Missing.CLASS);
    }

    private boolean fetchesTable(AbstractInsnNode instruction) {
        return field.depth() > 0 && namesField(instruction);
    }

    private boolean namesField(AbstractInsnNode instruction) {
        return instruction instanceof FieldInsnNode access
                && access.name.equals(field.node().name)
                && Field.find(footprint.classes, access.owner, access.name)
                        .filter(field::equals)
                        .isPresent();
    }

    private void note(AbstractInsnNode instruction, boolean couldChange) {
        if (couldChange) {
            found.add(instruction);
        }
    }

    /** The base class gives all references one type, which leaves the array types free to mark tables. */
    private static BasicValue table(int depth) {
        return new BasicValue(Type.getType("[".repeat(depth) + "D"));
    }

    private static int depth(BasicValue value) {
        return value.getType() != null && value.getType().getSort() == Type.ARRAY
                ? value.getType().getDimensions()
                : 0;
    }
}
