/** The annotation processor that turns formulas into specialised Java. It is needed only at build time. */
module org.bladesmith.generator {
    requires static org.jspecify;
    // The jar has its own copy of ASM.
    requires static org.objectweb.asm.tree.analysis;
    requires com.palantir.javapoet;
    requires jdk.compiler;
    requires org.bladesmith.algebra;

    exports org.bladesmith.generator to
            org.bladesmith.cli;

    provides javax.annotation.processing.Processor with
            org.bladesmith.generator.processor.BladesmithProcessor;
}
