package org.bladesmith.generator.state;

import java.lang.reflect.Modifier;
import java.util.regex.Pattern;
import org.bladesmith.generator.code.ClassFile;

/** A field, and the class that declares it. */
record Field(ClassFile owner, ClassFile.Entry entry) {
    /** The methods that change one of the JDK's containers. Filling a cache with {@code …IfAbsent} is no change. */
    static final Pattern MUTATOR = Pattern.compile("add.*|put(?!IfAbsent).*|set.*|remove.*|retainAll|clear|sort|flip"
            + "|replace.*|merge|compute(IfPresent)?|push|pop|poll.*|offer.*|append|insert|delete.*|next.*|doubles|ints"
            + "|.*AndGet|getAnd.*|.*AndSet|lazySet|increment|decrement|accumulate|reset|load");

    private static final Pattern CONTAINER =
            Pattern.compile("Ljava/(util/|nio/\\w+Buffer|lang/(StringBu|.*ThreadLocal)).*");

    String name() {
        return entry.name();
    }

    String className() {
        return owner.name().replaceFirst(".*[.$]", "");
    }

    boolean isStatic() {
        return entry.is(Modifier.STATIC);
    }

    boolean isFinal() {
        return entry.is(Modifier.FINAL);
    }

    boolean isPrivate() {
        return entry.is(Modifier.PRIVATE);
    }

    boolean isArray() {
        return entry.descriptor().startsWith("[");
    }

    boolean isContainer() {
        return CONTAINER.matcher(entry.descriptor()).matches();
    }

    /** Tells whether code could change the field or what it holds. The fields of other objects count by themselves. */
    boolean canChange() {
        return !isFinal() || isArray() || isContainer();
    }

    @Override
    public String toString() {
        return className() + "." + name();
    }
}
