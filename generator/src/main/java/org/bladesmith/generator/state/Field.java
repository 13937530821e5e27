package org.bladesmith.generator.state;

import java.util.Optional;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.load.Classes;
import org.objectweb.asm.tree.FieldNode;

/** A field, and the class that declares it. */
record Field(ClassFile owner, FieldNode node) {
    /** Finds a field of the user's in a class or its supertypes. */
    static Optional<Field> find(Classes classes, String type, String name) {
        return classes.lineage(type).stream()
                .flatMap(file -> file.fields.stream()
                        .filter(node -> node.name.equals(name))
                        .map(node -> new Field(file, node)))
                .findFirst();
    }

    /** Tells whether it has any of some modifiers. */
    boolean is(int modifiers) {
        return (node.access & modifiers) != 0;
    }

    /** Returns how many levels of arrays its type has. A collection has one. */
    int depth() {
        return node.desc.matches("Ljava/util/\\w*(List|Map|Set|Collection);") ? 1 : node.desc.lastIndexOf('[') + 1;
    }

    @Override
    public String toString() {
        return owner.name.replaceFirst(".*[/$]", "") + "." + node.name;
    }
}
