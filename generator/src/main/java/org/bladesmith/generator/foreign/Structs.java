package org.bladesmith.generator.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.TypeSystem;

/** The structs of one file. Each is declared when it is first named. */
final class Structs {
    /** A struct's name, and the path from one to each of its numbers. */
    private record Struct(String name, List<String> paths) {}

    private final Language language;
    private final TypeSystem types;
    private final String filePrefix;
    private final Scope names;
    private final Map<String, Struct> shapes = new HashMap<>();
    private final Map<Result.Composite, Struct> records = new HashMap<>();
    private final StringBuilder declarations = new StringBuilder();

    Structs(Language language, TypeSystem types, String filePrefix, Scope names) {
        this.language = language;
        this.types = types;
        this.filePrefix = filePrefix;
        this.names = names;
    }

    /** Returns the last part of an algebra's package. */
    static String algebraName(TypeSystem types) {
        return types.packageName().substring(types.packageName().lastIndexOf('.') + 1);
    }

    String declarations() {
        return declarations.toString();
    }

    /** Returns the type of a result, or of its elements if it is a list. */
    String type(Result result) {
        if (result instanceof Result.Composite record) {
            return struct(record).name;
        }
        Shape shape = result.elements().get(0).type();
        return shape == null ? language.number() : struct(shape).name;
    }

    /** Declares a variable or a field, without the semicolon. */
    String declare(Result result, String name) {
        return type(result) + " " + name + (result instanceof Result.Several list ? "[" + list.count() + "]" : "");
    }

    /** Spells each number of a variable, in the order of storage. */
    List<String> numbers(Result result, String variable) {
        if (result instanceof Result.Several list) {
            return IntStream.range(0, list.count())
                    .mapToObj(i -> numbers(new Result.One(list.type()), variable + "[" + i + "]"))
                    .flatMap(List::stream)
                    .toList();
        }
        if (result.elements().get(0).kind() != Parameter.Kind.OBJECT && result instanceof Result.One) {
            return List.of(variable);
        }
        Struct struct = result instanceof Result.Composite record
                ? struct(record)
                : struct(result.elements().get(0).shape());
        return struct.paths.stream().map(path -> variable + "." + path).toList();
    }

    /**
     * Several files may declare an algebra's type, so it has a guard. That tells the blades too, so that two different
     * types of one name clash, and are not taken for each other.
     */
    private Struct struct(Shape shape) {
        Struct struct = shapes.get(shape.name());
        if (struct == null) {
            Scope scope = new Scope(language);
            List<String> fields =
                    shape.slots().stream().map(slot -> scope.take(slot.field())).toList();
            struct = new Struct(names.take(algebraName(types) + language.suffix() + "_" + shape.name()), fields);
            shapes.put(shape.name(), struct);
            String guard = "BLADESMITH_%s_%08x".formatted(struct.name, (types.numbers() + "" + fields).hashCode());
            String body = Lines.code("    ", language.number() + " " + String.join("," + Language.BREAK, fields) + ";");
            declarations
                    .append("\n#ifndef %1$s\n#define %1$s\n".formatted(Scope.plain(guard)))
                    .append(Lines.prose(shape.doc() + "."))
                    .append(language.struct(struct.name, body))
                    .append("#endif\n");
        }
        return struct;
    }

    private Struct struct(Result.Composite record) {
        Struct struct = records.get(record);
        if (struct == null) {
            Scope scope = new Scope(language);
            StringBuilder body = new StringBuilder();
            List<String> paths = new ArrayList<>();
            for (Result.Component component : record.components()) {
                String field = scope.take(component.name());
                body.append(Lines.code("    ", declare(component.result(), field) + ";"));
                paths.addAll(numbers(component.result(), field));
            }
            struct = new Struct(names.take(filePrefix + "_" + record.name()), paths);
            records.put(record, struct);
            declarations.append('\n').append(language.struct(struct.name, body.toString()));
        }
        return struct;
    }
}
