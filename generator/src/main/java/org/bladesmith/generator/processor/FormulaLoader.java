package org.bladesmith.generator.processor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.bladesmith.generator.model.RequestException;

/**
 * Makes the formulas of one class callable while they are still being compiled, by compiling an {@link Excerpt} apart.
 * A piece that fails there is dropped and the rest tried again, since names alone pull in more than is needed.
 */
final class FormulaLoader {
    private final ProcessingEnvironment environment;
    private final Trees trees;
    private final MemoryCompiler compiler = new MemoryCompiler();

    /** The pieces that did not compile, with the first error of each, in the order they were found. */
    private final Map<Tree, String> failures = new LinkedHashMap<>();

    FormulaLoader(
            ProcessingEnvironment environment, Collection<CompilationUnitTree> units, List<ExecutableElement> formulas)
            throws IOException {
        this.environment = environment;
        this.trees = Trees.instance(environment);
        Set<String> roots = new HashSet<>();
        for (Element element : formulas) {
            for (;
                    element != null && element.getKind() != ElementKind.PACKAGE;
                    element = element.getEnclosingElement()) {
                roots.add(element.getSimpleName().toString());
            }
        }
        boolean droppedMore = true;
        while (droppedMore) {
            droppedMore = compile(new Excerpt(units, roots, Set.copyOf(failures.keySet())));
        }
    }

    /** Returns a formula as a method, or throws a {@link RequestException} that says why it did not compile. */
    Method load(ExecutableElement formula) {
        String owner = environment
                .getElementUtils()
                .getBinaryName((TypeElement) formula.getEnclosingElement())
                .toString();
        Class<?>[] parameters = formula.getParameters().stream()
                .map(parameter ->
                        FormulaShape.isList(parameter.asType()) ? List.class : org.bladesmith.algebra.Element.class)
                .toArray(Class<?>[]::new);
        try {
            Method method = compiler.loadClass(owner)
                    .getDeclaredMethod(formula.getSimpleName().toString(), parameters);
            method.setAccessible(true);
            return method;
        } catch (ClassNotFoundException | NoSuchMethodException e) {
            Set<String> causes = new LinkedHashSet<>();
            failures.entrySet().stream()
                    .filter(failure -> failure.getKey() instanceof MethodTree)
                    .limit(1)
                    .forEach(failure -> causes.add(failure.getValue()));
            causes.add(failures.getOrDefault(trees.getTree(formula), "its class could not be compiled apart"));
            throw new RequestException("the formula must compile on its own, with only the JDK, org.bladesmith.algebra"
                    + " and the sources beside it, and not generated classes or other libraries: "
                    + String.join("; then ", causes));
        }
    }

    /** Compiles an excerpt, and tells whether that found more pieces to drop. */
    private boolean compile(Excerpt excerpt) throws IOException {
        List<ExcerptSource> sources = new ArrayList<>();
        for (Map.Entry<CompilationUnitTree, Set<Tree>> file : excerpt.pieces().entrySet()) {
            sources.add(new ExcerptSource(file.getKey(), file.getValue(), excerpt, trees.getSourcePositions()));
        }
        int known = failures.size();
        for (Diagnostic<? extends JavaFileObject> error : compiler.compile(sources)) {
            if (error.getSource() instanceof ExcerptSource source) {
                String message = error.getMessage(Locale.ENGLISH).replaceAll("\\s+", " ");
                source.pieceAt(error.getPosition())
                        .ifPresent(piece ->
                                failures.putIfAbsent(piece, source.place(error.getPosition()) + ": " + message));
            }
        }
        return failures.size() > known;
    }
}
