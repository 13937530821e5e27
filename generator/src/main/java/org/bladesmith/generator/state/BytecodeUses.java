package org.bladesmith.generator.state;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Instruction;

/** Finds the same uses as {@link SourceUses} in a class whose source is not in the build. */
record BytecodeUses(ClassFile file, Footprint footprint) {
    List<Use> changes(Field field) {
        return find((code, i) -> footprint.touches(code.get(i), field)
                && (code.get(i).writesField()
                        || (field.isArray() && storesNext(code, i, field))
                        || (field.isContainer() && mutatesNext(code, i))));
    }

    List<Use> calls(String name) {
        return find((code, i) -> {
            Instruction.Target target = code.get(i).target();
            boolean creates = target.name().equals(Use.CONSTRUCTOR);
            return code.get(i).isCall()
                    && name.equals(creates ? target.type().replaceFirst(".*[.$]", "") : target.name());
        });
    }

    private List<Use> find(BiPredicate<List<Instruction>, Integer> test) {
        List<Use> uses = new ArrayList<>();
        for (ClassFile.Entry method : file.methods()) {
            for (int i = 0; i < method.code().size(); i++) {
                if (test.test(method.code(), i)) {
                    String place = file.place(method.code().get(i));
                    uses.add(new Use(file.name(), method.name(), access(method), place, null));
                }
            }
        }
        return uses;
    }

    private Use.Access access(ClassFile.Entry method) {
        return file.isPublic() && method.is(Modifier.PUBLIC | Modifier.PROTECTED)
                ? Use.Access.ANYONE
                : Use.Access.THIS_BUILD;
    }

    /** Tells whether the next thing done with any array, after a field's array was fetched, is to store in it. */
    private static boolean storesNext(List<Instruction> code, int fetch, Field field) {
        int rows = field.entry().descriptor().lastIndexOf('[');
        for (int i = fetch + 1, top = fetch; i < code.size(); i++) {
            Instruction next = code.get(i);
            if (next.opcode() == Instruction.AALOAD && rows-- > 0) {
                top = i;
            } else if (next.storesInArray() || next.opcode() == Instruction.DUP2) {
                return i > top + 1;
            } else if (next.takesReference() || next.target().descriptor().matches("\\(.*(\\[|Object;).*\\).*")) {
                return next.target().type().equals("java.util.Arrays")
                        && next.target().name().matches("fill|sort|setAll");
            }
        }
        return false;
    }

    /** Tells whether the next call to any container changes it, and the one that was fetched is not its argument. */
    private static boolean mutatesNext(List<Instruction> code, int fetch) {
        for (int i = fetch + 1; i < code.size() && !code.get(i).takesReference(); i++) {
            Instruction.Target target = code.get(i).target();
            if (code.get(i).isCall() && target.type().matches("java\\.(util\\.|nio\\.|lang\\.(StringBu|.*Local)).*")) {
                return Field.MUTATOR.matcher(target.name()).matches()
                        && (i > fetch + 1 || target.descriptor().startsWith("()"));
            }
        }
        return false;
    }
}
