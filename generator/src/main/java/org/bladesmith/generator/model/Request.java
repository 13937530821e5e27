package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;

/**
 * What a user asked to have generated.
 *
 * @param sparse the user's own types, each a name and its blades
 */
public record Request(
        Algebra<Multivector> numbers,
        String packageName,
        List<Integer> grades,
        List<String> types,
        List<Map.Entry<String, List<String>>> sparse) {
    private static final int MOST_GENERATORS = 10;
    private static final int MOST_GENERATORS_WITH_ALL_TYPES = 6;

    /** Every pair of types gets every product, so the output grows with the square of this total. */
    private static final int MOST_STORED = 320;

    private static final Set<String> RESERVED = Set.of("var", "yield", "record", "sealed", "permits");

    /** A generator names a field and its accessor, so it cannot share its name with a method that has no parameters. */
    private static final Pattern TAKEN =
            Pattern.compile("scalar|size|layout|negate|reverse|involute|conjugate|(un)?dual"
                    + "|polarity|norm(Squared|alized)?|idealNorm|inverse|exp|log|sqrt|grade\\d+|unaryMinus|to[A-Z].*|hashCode"
                    + "|getClass|clone|finalize|notify(All)?|wait|java|org");

    /** Asks for all the standard types. */
    public Request(Signature signature, String packageName) {
        this(Algebra.of(signature), packageName, List.of(), List.of(), List.of());
    }

    /**
     * Returns the algebra that a user described by counts, by named generators, or by both if they agree.
     *
     * @param signature R(0,0,0) where no counts are given
     */
    public static Algebra<Multivector> algebra(Signature signature, List<String> generators, List<String> metric) {
        if (generators.isEmpty() && metric.isEmpty()) {
            return Algebra.of(signature);
        }
        if (generators.isEmpty()) {
            throw new RequestException("a metric needs the names of the generators, such as e1,e2,e3,no,ni");
        }
        Algebra<Multivector> named = Algebra.of(generators, metric.toArray(String[]::new));
        if (signature.generators() > 0 && !signature.equals(named.signature())) {
            throw new RequestException("the generators and the metric give " + named + ", not " + signature
                    + "; leave out the signature, and give each square that is not 1 in the metric, as in t.t=-1");
        }
        return named;
    }

    private Metric metric() {
        return Engine.of(numbers.scalar(0)).metric();
    }

    /** Checks the request, and returns its types. Throws {@link RequestException} before any work is done. */
    public TypeSystem resolve() {
        int n = metric().generators();
        if (n < 1 || n > MOST_GENERATORS) {
            throw new RequestException(numbers + " has " + n + " generators, but code is generated for 1 to "
                    + MOST_GENERATORS + "; choose a smaller signature, or use Multivector, which works in any");
        }
        if (!SourceVersion.isName(packageName)) {
            throw new RequestException("\"" + packageName + "\" is not a Java package name");
        }
        for (String generator : metric().names()) {
            if (!SourceVersion.isName(generator) || TAKEN.matcher(generator).matches()) {
                throw new RequestException("a generator cannot be named " + generator
                        + ", since Java or the generated types use that name; choose another");
            }
        }
        Catalog catalog = new Catalog(metric());
        List<Shape> shapes = new ArrayList<>(standardShapes(catalog));
        sparse.forEach(type -> shapes.add(sparseShape(type.getKey(), type.getValue(), shapes)));
        if (shapes.isEmpty()) {
            throw new RequestException(numbers + " has " + n + " generators, and all types are generated only up to "
                    + MOST_GENERATORS_WITH_ALL_TYPES + "; choose grades, such as 1,2, or types, such as "
                    + catalog.grade(1).name() + "," + catalog.grade(2).name());
        }
        int stored = shapes.stream().mapToInt(Shape::size).sum();
        if (stored > MOST_STORED) {
            throw new RequestException("the chosen types store " + stored + " coefficients in all, and the limit is "
                    + MOST_STORED + "; choose fewer grades or types, or declare sparse types: "
                    + shapes.stream()
                            .map(shape -> shape.name() + " has " + shape.size())
                            .collect(Collectors.joining(", ")));
        }
        return new TypeSystem(numbers, packageName, List.copyOf(shapes));
    }

    private List<Shape> standardShapes(Catalog catalog) {
        TypeSystem all = new TypeSystem(numbers, packageName, catalog.shapes());
        if (grades.isEmpty() && types.isEmpty()) {
            return metric().generators() <= MOST_GENERATORS_WITH_ALL_TYPES ? all.shapes() : List.of();
        }
        Set<Shape> chosen = new HashSet<>();
        types.forEach(name -> chosen.add(all.require(name)));
        for (int grade : grades) {
            if (grade < 0 || grade > metric().generators()) {
                throw new RequestException(
                        numbers + " has no grade " + grade + "; its grades are 0 to " + metric().generators());
            }
            all.grade(grade).ifPresent(chosen::add); // grade 0 is double
        }
        if (chosen.isEmpty() && sparse.isEmpty()) {
            throw new RequestException("a scalar is a double, so grade 0 alone gives no type; add another grade");
        }
        return all.shapes().stream().filter(chosen::contains).toList();
    }

    private Shape sparseShape(String name, List<String> blades, List<Shape> earlier) {
        if (!SourceVersion.isName(name) || name.contains(".") || RESERVED.contains(name)) {
            throw new RequestException("\"" + name + "\" is not a Java class name");
        }
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (new Catalog(metric())
                        .shapes().stream().anyMatch(shape -> shape.name().equals(name))
                || earlier.stream()
                        .anyMatch(shape -> shape.name().toLowerCase(Locale.ROOT).equals(lowerCase))) {
            throw new RequestException("the name " + name + " is taken by another type of " + numbers);
        }
        List<Slot> slots = new ArrayList<>();
        for (String blade : blades) {
            Slot slot = slot(name, blade);
            if (slots.stream().anyMatch(other -> other.blade() == slot.blade())) {
                throw new RequestException("the type " + name + " lists the blade " + blade + " twice");
            }
            slots.add(slot);
        }
        if (slots.stream().allMatch(slot -> slot.blade() == 0)) {
            throw new RequestException("the type " + name + " needs a blade other than 1, such as e1");
        }
        return new Shape(
                name,
                "A type declared for this package, for elements that need only some blades",
                List.copyOf(slots),
                null,
                false);
    }

    private Slot slot(String type, String blade) {
        try {
            return Slot.named(metric(), blade);
        } catch (IllegalArgumentException e) {
            throw new RequestException("in the type " + type + ", " + e.getMessage());
        }
    }
}
