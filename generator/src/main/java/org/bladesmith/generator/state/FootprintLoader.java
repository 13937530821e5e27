package org.bladesmith.generator.state;

import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Loads the user's classes with only the code of a {@link Footprint}, so that nothing runs which was not checked. It
 * shares only the JDK and the algebra with the generator.
 */
final class FootprintLoader extends ClassLoader implements Opcodes {
    private static final List<Integer> ZEROS = List.of(ICONST_0, LCONST_0, FCONST_0, DCONST_0, ACONST_NULL);

    private final Footprint footprint;

    FootprintLoader(Footprint footprint) {
        super(ClassLoader.getPlatformClassLoader());
        this.footprint = footprint;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (Codebase.isRuntime(name)) {
            return Element.class.getClassLoader().loadClass(name);
        }
        ClassFile file = footprint.classes.find(name).orElseThrow(() -> new ClassNotFoundException(name));
        ClassFile copy = new ClassFile(file.bytes);
        for (int i = 0; i < file.methods.size(); i++) {
            MethodNode method = file.methods.get(i);
            if (method.name.equals("<clinit>")) {
                thin(new Routine(file, method), copy.methods.get(i));
            } else if (method.instructions.size() > 0 && !footprint.instructions.contains(method.instructions.get(0))) {
                copy.methods.set(i, refusing(method, name));
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        copy.accept(writer);
        byte[] bytes = writer.toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
    }

    /**
     * Blanks the statements that are not needed. The verifier's notes between statements stay, and may list any variable;
     * so each still gets a zero. Such a note is a statement by itself, without an opcode.
     */
    private void thin(Routine initializer, MethodNode copy) {
        InsnList original = initializer.node().instructions;
        AbstractInsnNode[] twins = copy.instructions.toArray();
        for (List<AbstractInsnNode> statement : Statements.of(initializer)) {
            AbstractInsnNode first = statement.get(0);
            if (!footprint.instructions.contains(first) && (statement.size() > 1 || first.getOpcode() >= 0)) {

                statement.forEach(instruction -> blank(copy, twins[original.indexOf(instruction)]));
            }
        }
    }

    private static void blank(MethodNode method, AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode == RETURN) {
            method.visitInsn(RETURN);
        }
        if (opcode >= ISTORE && opcode <= ASTORE) {
            method.instructions.insertBefore(instruction, new InsnNode(ZEROS.get(opcode - ISTORE)));
        } else if (instruction.getType() != AbstractInsnNode.LABEL) {
            method.instructions.set(instruction, new InsnNode(NOP));
        }
        method.tryCatchBlocks.removeIf(block -> block.handler.equals(instruction));
    }

    private static MethodNode refusing(MethodNode method, String owner) {
        MethodNode stub = new MethodNode(method.access, method.name, method.desc, method.signature, null);
        stub.visitTypeInsn(NEW, "java/lang/LinkageError");
        stub.visitInsn(DUP);
        stub.visitLdcInsn(owner + "." + method.name + " was reached by reflection, which a formula cannot use");
        stub.visitMethodInsn(INVOKESPECIAL, "java/lang/LinkageError", "<init>", "(Ljava/lang/String;)V", false);
        stub.visitInsn(ATHROW);
        return stub;
    }
}
