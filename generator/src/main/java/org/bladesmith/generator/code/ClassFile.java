package org.bladesmith.generator.code;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A compiled class, read as far as chapter 4 of the JVM specification is needed to tell what it uses. ASM would do this
 * too, but would have to be on every user's processor path, and refuses the classes of a JDK newer than itself.
 */
public final class ClassFile {
    private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;<>:()\\[]+)[;<]");
    private static final int SYNTHETIC = 0x1000;

    /** A field or a method. Only a method with a body has instructions. */
    public record Entry(String name, String descriptor, int flags, List<Instruction> code) {
        public boolean is(int modifier) {
            return (flags & modifier) != 0;
        }

        public boolean isSynthetic() {
            return is(SYNTHETIC);
        }
    }

    private final byte[] bytes;
    private final int[] constants;
    private final int flags;
    private final String name;
    private final List<String> supertypes = new ArrayList<>();
    private final List<Entry> fields = new ArrayList<>();
    private final List<Entry> methods = new ArrayList<>();
    private final Set<String> declared = new LinkedHashSet<>();
    private final List<List<Integer>> bootstrapArguments = new ArrayList<>();
    private final String fileName;

    public ClassFile(byte[] bytes) {
        this.bytes = bytes;
        this.constants = new int[u2(8)];
        int at = 10;
        for (int i = 1; i < constants.length; i++) {
            constants[i] = at;
            i += bytes[at] == 5 || bytes[at] == 6 ? 1 : 0; // a long or a double takes two places
            at += switch (bytes[at]) {
                case 1 -> 3 + u2(at + 1);
                case 5, 6 -> 9;
                case 7, 8, 16, 19, 20 -> 3;
                case 15 -> 4;
                default -> 5;
            };
        }
        this.flags = u2(at);
        this.name = className(u2(at + 2));
        if (u2(at + 4) != 0) {
            supertypes.add(className(u2(at + 4)));
        }
        for (int i = 0; i < u2(at + 6); i++) {
            supertypes.add(className(u2(at + 8 + 2 * i)));
        }
        declared.addAll(supertypes);
        int fieldsAt = at + 8 + 2 * u2(at + 6);
        int methodsAt = skipEntries(fieldsAt);
        Map<String, Integer> attributes = new HashMap<>();
        readAttributes(skipEntries(methodsAt), attributes);
        this.fileName = attributes.containsKey("SourceFile") ? text(u2(attributes.get("SourceFile"))) : name;
        readClassAttributes(attributes);
        readEntries(fieldsAt, fields);
        readEntries(methodsAt, methods);
    }

    /** Returns the binary name of the class around all others, given that of any class. */
    public static String outermost(String binaryName) {
        int nested = binaryName.indexOf('$', binaryName.lastIndexOf('.') + 2);
        return nested < 0 ? binaryName : binaryName.substring(0, nested);
    }

    /** Returns the binary name, as in {@code a.B$C}. */
    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    public boolean isPublic() {
        return Modifier.isPublic(flags);
    }

    /** Returns the superclass, then the interfaces. */
    public List<String> supertypes() {
        return supertypes;
    }

    public List<Entry> fields() {
        return fields;
    }

    public List<Entry> methods() {
        return methods;
    }

    public Optional<Entry> method(String name, String descriptor) {
        return methods.stream()
                .filter(method -> method.name.equals(name) && method.descriptor.equals(descriptor))
                .findFirst();
    }

    /** Returns the classes that its declarations name, and the classes inside it: all that a compiler may ask for. */
    public Set<String> declaredClasses() {
        return declared;
    }

    /** Returns where an instruction came from, as {@code File.java:line}. */
    public String place(Instruction instruction) {
        return fileName + (instruction.line() > 0 ? ":" + instruction.line() : "");
    }

    int u1(int at) {
        return bytes[at] & 0xff;
    }

    int u2(int at) {
        return u1(at) << 8 | u1(at + 1);
    }

    int s4(int at) {
        return ByteBuffer.wrap(bytes).getInt(at);
    }

    /** Reads a constant that names a class, a field or a method. */
    Instruction.Target target(int constant) {
        int at = constants[constant];
        if (bytes[at] == 7) {
            return new Instruction.Target(className(constant), "", "");
        }
        int member = constants[u2(at + 3)];
        return new Instruction.Target(className(u2(at + 1)), text(u2(member + 1)), text(u2(member + 3)));
    }

    /** Returns where the method handles of an {@code invokedynamic} lie: a lambda's body, or a record's fields. */
    List<Integer> handles(int constant) {
        return bootstrapArguments.get(u2(constants[constant] + 1)).stream()
                .map(argument -> constants[argument])
                .filter(at -> bytes[at] == 15)
                .toList();
    }

    /** Notes where the content of each attribute begins, and returns where the last ends. */
    int readAttributes(int start, Map<String, Integer> attributes) {
        int at = start + 2;
        for (int i = 0; i < u2(start); i++) {
            attributes.put(text(u2(at)), at + 6);
            at += 6 + s4(at + 2);
        }
        return at;
    }

    private void readClassAttributes(Map<String, Integer> attributes) {
        declareSignature(attributes);
        Integer inner = attributes.get("InnerClasses");
        for (int i = 0; inner != null && i < u2(inner); i++) {
            String nested = className(u2(inner + 2 + 8 * i));
            if (outermost(nested).equals(outermost(name))) {
                declared.add(nested);
            }
        }
        declared.add(outermost(name));
        Integer bootstraps = attributes.get("BootstrapMethods");
        for (int at = bootstraps == null ? 0 : bootstraps + 2;
                bootstraps != null && bootstrapArguments.size() < u2(bootstraps);
                at += 4 + 2 * u2(at + 2)) {
            List<Integer> arguments = new ArrayList<>();
            for (int i = 0; i < u2(at + 2); i++) {
                arguments.add(u2(at + 4 + 2 * i));
            }
            bootstrapArguments.add(arguments);
        }
    }

    private int skipEntries(int start) {
        int at = start + 2;
        for (int i = 0; i < u2(start); i++) {
            at = readAttributes(at + 6, new HashMap<>());
        }
        return at;
    }

    private void readEntries(int start, List<Entry> entries) {
        for (int at = start + 2; entries.size() < u2(start); ) {
            Map<String, Integer> attributes = new HashMap<>();
            int end = readAttributes(at + 6, attributes);
            Integer code = attributes.get("Code");
            entries.add(new Entry(
                    text(u2(at + 2)),
                    text(u2(at + 4)),
                    u2(at),
                    code == null ? List.of() : Instruction.read(this, code)));
            declare(text(u2(at + 4)));
            declareSignature(attributes);
            Integer thrown = attributes.get("Exceptions");
            for (int i = 0; thrown != null && i < u2(thrown); i++) {
                declared.add(className(u2(thrown + 2 + 2 * i)));
            }
            at = end;
        }
    }

    private void declareSignature(Map<String, Integer> attributes) {
        if (attributes.containsKey("Signature")) {
            declare(text(u2(attributes.get("Signature"))));
        }
    }

    private void declare(String signature) {
        CLASS_IN_SIGNATURE
                .matcher(signature)
                .results()
                .forEach(found -> declared.add(found.group(1).replace('/', '.')));
    }

    private String className(int constant) {
        return text(u2(constants[constant] + 1)).replace('/', '.');
    }

    private String text(int constant) {
        int at = constants[constant] + 1;
        try {
            return new DataInputStream(new ByteArrayInputStream(bytes, at, 2 + u2(at))).readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
