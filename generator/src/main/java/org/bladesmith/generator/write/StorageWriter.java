package org.bladesmith.generator.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;
import org.bladesmith.algebra.support.Layout;
import org.bladesmith.generator.jvm.Index;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;

/** Writes the members of a type that do no algebra: fields, constructors, accessors and conversions. */
final class StorageWriter {
    private final Access access;
    private final Shape shape;
    private final ClassName self;
    private final TypeSpec.Builder type;

    private StorageWriter(Access access, Shape shape, TypeSpec.Builder type) {
        this.access = access;
        this.shape = shape;
        this.self = access.name(shape);
        this.type = type;
    }

    static void addTo(TypeSpec.Builder type, Access access, Shape shape) {
        StorageWriter writer = new StorageWriter(access, shape, type);
        writer.fields();
        writer.constructors();
        writer.setters();
        writer.arrays();
        writer.conversions();
        writer.objectMethods();
    }

    private void fields() {
        for (Slot slot : shape.slots()) {
            type.addField(double.class, slot.field());
            type.addMethod(method(slot.field(), "Returns the coefficient of " + slot.name() + ".")
                    .returns(double.class)
                    .addStatement("return $N", slot.field())
                    .build());
        }
    }

    private void constructors() {
        MethodSpec.Builder empty = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(
                        "Makes $L.\n", shape.unit() ? "the identity" : shape.fixed() == null ? "zero" : "the origin");
        if (shape.unit() && shape.fixed() == null) {
            empty.addStatement("this.scalar = 1");
        }
        type.addMethod(empty.build());
        if (!shape.isWide()) {
            type.addMethod(MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("Makes the element with these coefficients.$L\n", promise())
                    .addParameters(coefficients())
                    .addCode(assign(slot -> CodeBlock.of("$N", slot.field())))
                    .build());
        }
    }

    private void setters() {
        if (!shape.isWide()) {
            type.addMethod(setter(
                            "Sets the coefficients, and returns this." + promise(),
                            slot -> CodeBlock.of("$N", slot.field()))
                    .addParameters(coefficients())
                    .build());
        }
        SymbolEngine engine = access.types().symbols();
        for (Shape other : access.types().shapes()) {
            if (shape.holds(other.symbol(engine, other.inputs(engine)))) {
                type.addMethod(setter("Copies another element, and returns this.", slot -> read(other, slot))
                        .addParameter(access.name(other), "other")
                        .build());
            }
        }
    }

    private static CodeBlock read(Shape other, Slot slot) {
        for (Slot source : other.slots()) {
            if (source.blade() == slot.blade()) {
                return CodeBlock.of("$Lother.$N", source.sign() == slot.sign() ? "" : "-", source.field());
            }
        }
        if (other.conformalPoint() && slot.name().equals("ni")) {
            return other.slots().stream()
                    .map(axis -> CodeBlock.of("other.$1N * other.$1N", axis.field()))
                    .collect(CodeBlock.joining(" + ", "(", ") / 2"));
        }
        Slot fixed = other.fixed();
        return CodeBlock.of("$L", fixed != null && fixed.blade() == slot.blade() ? fixed.sign() * slot.sign() : 0);
    }

    private void arrays() {
        CodeBlock check = CodeBlock.of("$T.checkFromIndexSize(offset, SIZE, array.length);\n", Objects.class);
        type.addField(FieldSpec.builder(int.class, "SIZE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("The number of stored coefficients: the length of one item in an array.\n")
                .initializer("$L", shape.size())
                .build());
        type.addMethod(method("size", "Returns {@link #SIZE}.")
                .returns(int.class)
                .addStatement("return SIZE")
                .build());
        type.addMethod(method("set", "Reads the coefficients from an array, and returns this." + promise())
                .addParameter(double[].class, "array")
                .addParameter(int.class, "offset")
                .returns(self)
                .addCode(check)
                .addCode(assign(slot -> CodeBlock.of(
                        "array[$L]", Index.plus("offset", shape.slots().indexOf(slot)))))
                .addStatement("return this")
                .build());
        type.addMethod(method("toArray", "Writes the coefficients to an array, and returns it.")
                .addParameter(double[].class, "array")
                .addParameter(int.class, "offset")
                .returns(double[].class)
                .addCode(check)
                .addCode(Access.store(
                        "array",
                        "offset",
                        shape.slots().stream()
                                .map(slot -> CodeBlock.of("$N", slot.field()))
                                .toList()))
                .addStatement("return array")
                .build());
        type.addMethod(method("toArray", "Returns the coefficients: " + list(Slot::field, ", ") + ".")
                .returns(double[].class)
                .addStatement("return toArray(new double[SIZE], 0)")
                .build());
    }

    private void conversions() {
        type.addType(TypeSpec.classBuilder("Lazy")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(Layout.class, "LAYOUT", Modifier.STATIC, Modifier.FINAL)
                        .initializer(layout())
                        .build())
                .build());
        type.addMethod(MethodSpec.methodBuilder("layout")
                .addModifiers(Modifier.STATIC)
                .returns(Layout.class)
                .addStatement("return Lazy.LAYOUT")
                .build());
        type.addMethod(method("from", "Converts a multivector.")
                .addJavadoc("\n@throws IllegalArgumentException if it does not fit this type by more than rounding\n")
                .addModifiers(Modifier.STATIC)
                .addParameter(Multivector.class, "element")
                .returns(self)
                .addStatement("return new $T().set(layout().read(element), 0)", self)
                .build());
        type.addMethod(method("toMultivector", "Returns the same element as a multivector.")
                .returns(Multivector.class)
                .addStatement("return layout().toMultivector(toArray())")
                .build());
        type.addMethod(method("coefficient", "Returns the coefficient of any blade, by name. It allocates.")
                .addParameter(String.class, "blade")
                .returns(double.class)
                .addStatement("return toMultivector().coefficient(blade)")
                .build());
    }

    private CodeBlock layout() {
        CodeBlock common = CodeBlock.of(
                "$S,$W$L,$W$S,$W$S", shape.name(), algebra(), list(Slot::field, " "), list(Slot::name, " "));
        if (shape.conformalPoint()) {
            return CodeBlock.of("$T.ofConformalPoint($L)", Layout.class, common);
        }
        String fixed = shape.fixed() == null ? "" : shape.fixed().name();
        return CodeBlock.of("new $T($L,$W$S, $L)", Layout.class, common, fixed, shape.unit());
    }

    private CodeBlock algebra() {
        Metric metric = access.types().metric();
        if (metric.isStandard()) {
            return CodeBlock.of("$T.of($L, $L, $L)", Algebra.class, metric.p(), metric.q(), metric.r());
        }
        CodeBlock names =
                metric.names().stream().map(name -> CodeBlock.of("$S", name)).collect(CodeBlock.joining(", "));
        CodeBlock entries = metric.entries().stream()
                .map(entry -> CodeBlock.of(", $S", entry))
                .collect(CodeBlock.joining(""));
        return CodeBlock.of("$T.of($T.of($L)$L)", Algebra.class, List.class, names, entries);
    }

    private void objectMethods() {
        type.addMethod(method("equals", "Tells whether the type and the coefficients are exactly the same.")
                .addAnnotation(Override.class)
                .addParameter(Object.class, "other")
                .returns(boolean.class)
                .addStatement(
                        "return other instanceof $T that && $T.equal(toArray(), that.toArray())", self, Layout.class)
                .build());
        type.addMethod(method("hashCode", "Returns a hash of the coefficients, which changes when they do.")
                .addAnnotation(Override.class)
                .returns(int.class)
                .addStatement("return $T.hash(toArray())", Layout.class)
                .build());
        type.addMethod(method("toString", "Lists the stored coefficients.")
                .addAnnotation(Override.class)
                .returns(String.class)
                .addStatement("return layout().describe(toArray())")
                .build());
    }

    private MethodSpec.Builder setter(String doc, Function<Slot, CodeBlock> value) {
        return method("set", doc).returns(self).addCode(assign(value)).addStatement("return this");
    }

    private CodeBlock assign(Function<Slot, CodeBlock> value) {
        return shape.slots().stream()
                .map(slot -> CodeBlock.of("this.$N = $L;\n", slot.field(), value.apply(slot)))
                .collect(CodeBlock.joining(""));
    }

    private List<ParameterSpec> coefficients() {
        return shape.slots().stream()
                .map(slot -> ParameterSpec.builder(double.class, slot.field()).build())
                .toList();
    }

    private String promise() {
        return shape.unit() && shape.fixed() == null
                ? " They must be unit, which {@link #from} checks and this does not."
                : "";
    }

    private String list(Function<Slot, String> name, String separator) {
        return shape.slots().stream().map(name).collect(Collectors.joining(separator));
    }

    private static MethodSpec.Builder method(String name, String doc) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).addJavadoc("$L\n", doc);
    }
}
