package org.bladesmith.generator.state;

import java.util.Optional;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.load.Classes;
import org.bladesmith.generator.model.RequestException;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Value;

/** A method, a constructor or a static initialiser, and the class that declares it. */
record Routine(ClassFile owner, MethodNode node) {

    /** Finds a routine of the user's in a class or its supertypes. The descriptor may lack its result. */
    static Optional<Routine> find(Classes classes, String type, String name, String descriptor) {
        return classes.lineage(type).stream()
                .flatMap(file -> file.methods.stream().map(node -> new Routine(file, node)))
                .filter(routine -> routine.node.name.equals(name) && routine.node.desc.startsWith(descriptor))
                .findFirst();
    }

    <V extends Value> Frame<V>[] analyze(Analyzer<V> analyzer) {
        try {
            return analyzer.analyze(owner.name, node);
        } catch (AnalyzerException e) {
            throw new RequestException("cannot read the code of " + owner.name + ": " + e.getMessage(), e);
        }
    }
}
