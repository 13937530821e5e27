package org.bladesmith.generator.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;

/** A compiled class. As everywhere in ASM, the names in it have slashes for dots. */
public final class ClassFile extends ClassNode {
    private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;<>:()\\[]+)[;<]");

    public final byte[] bytes;

    public ClassFile(byte[] bytes) {
        super(Opcodes.ASM9);
        this.bytes = bytes;
        // ASM refuses a version number that is newer than itself, and users update their JDK first.
        byte[] older = bytes.clone();
        older[7] = (byte) Math.min(bytes[7], Opcodes.V17);
        new ClassReader(older).accept(this, ClassReader.EXPAND_FRAMES);
    }

    /** Returns the name of the class around all others, with dots, given that of any class. */
    public static String outermost(String name) {
        return name.replace('/', '.').replaceFirst("(?<=[^.])\\$[^.]*$", "");
    }

    /** Returns the superclass, then the interfaces. */
    public List<String> supertypes() {
        List<String> supertypes = new ArrayList<>(interfaces);
        supertypes.add(0, superName);
        return supertypes;
    }

    /** Returns the classes that it names among those with the same outermost class. */
    public Set<String> relatives() {
        Set<String> names = new TreeSet<>(Objects.requireNonNullElse(nestMembers, List.of()));
        innerClasses.forEach(inner -> names.add(inner.name));
        names.removeIf(other -> !outermost(other).equals(outermost(name)));
        names.add(outermost(name).replace('.', '/'));
        return names;
    }

    /** Returns its relatives and the classes that its declarations name: all that a compiler may ask for. */
    public Set<String> declaredClasses() {
        Set<String> names = relatives();
        names.addAll(supertypes());
        StringBuilder types = new StringBuilder(String.valueOf(signature));
        fields.forEach(field -> types.append(field.desc).append(field.signature));
        methods.forEach(method -> types.append(method.desc).append(method.signature));
        methods.forEach(method -> names.addAll(method.exceptions));
        CLASS_IN_SIGNATURE.matcher(types).results().forEach(found -> names.add(found.group(1)));
        return names;
    }

    /** Returns where an instruction came from, as {@code File.java:line}. */
    public String place(AbstractInsnNode instruction) {
        AbstractInsnNode at = instruction;
        while (at != null && !(at instanceof LineNumberNode)) {
            at = at.getPrevious();
        }
        return Objects.requireNonNullElse(sourceFile, name)
                + (at instanceof LineNumberNode mark ? ":" + mark.line : "");
    }
}
