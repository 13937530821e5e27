package org.bladesmith.generator.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Cuts a static initialiser wherever no jump, no variable and nothing on the stack reaches across. */
final class Statements extends Analyzer<SourceValue> {
    /** The instructions that stay with the one before them. */
    private final BitSet joined = new BitSet();

    private Statements() {
        super(new SourceInterpreter());
    }

    static List<List<AbstractInsnNode>> of(Routine initializer) {
        Statements cuts = new Statements();
        InsnList code = initializer.node().instructions;
        Frame<SourceValue>[] frames = initializer.analyze(cuts);
        for (int i = 1; i < frames.length; i++) {
            int at = i;
            int local = code.get(i) instanceof VarInsnNode load && load.getOpcode() < Opcodes.ISTORE
                    ? load.var
                    : code.get(i) instanceof IincInsnNode step ? step.var : -1;
            if (frames[i] == null || frames[i].getStackSize() > 0) {
                cuts.joined.set(i);
            }
            if (frames[i] != null && local >= 0) {
                frames[i].getLocal(local).insns.forEach(store -> cuts.join(code.indexOf(store), at));
            }
        }
        initializer
                .node()
                .tryCatchBlocks
                .forEach(block -> cuts.join(code.indexOf(block.start), code.indexOf(block.handler)));
        List<AbstractInsnNode> all = List.of(code.toArray());
        List<List<AbstractInsnNode>> statements = new ArrayList<>();
        for (int start = 0, end; start < all.size(); start = end) {
            end = cuts.joined.nextClearBit(start + 1);
            statements.add(all.subList(start, end));
        }
        return statements;
    }

    @Override
    protected void newControlFlowEdge(int from, int to) {
        if (to != from + 1) {
            join(from, to);
        }
    }

    private void join(int one, int other) {
        joined.set(Math.min(one, other) + 1, Math.max(one, other) + 1);
    }
}
