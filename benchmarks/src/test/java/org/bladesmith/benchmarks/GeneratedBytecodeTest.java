package org.bladesmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bladesmith.mesh.Moments;
import org.bladesmith.pga3.Point;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What speed depends on, read from the compiled classes: operation counts, method sizes, and allocation. */
class GeneratedBytecodeTest {
    private static final int HUGE_METHOD_LIMIT = 8000;
    private static final Set<Integer> ALLOCATIONS =
            Set.of(Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY, Opcodes.INVOKEDYNAMIC);

    /** Every method of the two modules with generated code, by {@code owner.name(descriptor)}. */
    private static final Map<String, MethodNode> METHODS = new TreeMap<>();

    @BeforeAll
    static void readClasses() throws IOException, URISyntaxException {
        for (Class<?> member : List.of(Point.class, Moments.class)) {
            Path source = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source);
                    Stream<Path> files = Files.walk(jar == null ? source : jar.getPath("/"))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    ClassNode type = new ClassNode();
                    new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_DEBUG);
                    type.methods.forEach(method -> METHODS.put(type.name + "." + method.name + method.desc, method));
                }
            }
        }
    }

    @Test
    void hotSpotCanCompileEveryMethod() {
        assertThat(METHODS.keySet()).hasSizeGreaterThan(10_000).anyMatch(name -> name.contains("FormulasSums$"));
        METHODS.forEach((name, method) -> {
            CodeSizeEvaluator size = new CodeSizeEvaluator(null);
            method.accept(size);
            assertThat(size.getMaxSize()).as(name).isLessThan(HUGE_METHOD_LIMIT);
        });
    }

    /** The limits are the lowest counts published elsewhere. A fused multiply-add is one of each; the total decides. */
    @ParameterizedTest
    @CsvSource({
        "2, Motor.mul, Motor Motor, 12, 8",
        "3, Motor.mul, Motor Motor, 48, 40",
        "4, Motor.mul, Motor Motor, 192, 176",
        "2, Motor.apply, Point Point, 12, 7",
        "3, Motor.apply, Point Point, 21, 18",
        "4, Motor.apply, Point Point, 73, 64",
        "2, Motor.apply, Direction Direction, 9, 3",
        "3, Motor.apply, Direction Direction, 18, 12",
        "4, Motor.apply, Direction Direction, 57, 40",
        "2, Motor.apply, Line Line, 11, 6",
        "3, Motor.apply, Plane Plane, 26, 18",
        "4, Motor.apply, Hyperplane Hyperplane, 73, 56",
        "3, Motor.apply, Line Line, 51, 39",
        "4, Motor.apply, Line Line, 274, 223",
        "2, Point.join, Point Line, 2, 3",
        "3, Point.join, Point Line, 6, 6",
        "4, Point.join, Point Line, 12, 10",
        "2, Point.join, Point Point, 4, 5",
        "3, Point.join, Point Point Plane, 9, 11",
        "4, Point.join, Point Point Plane, 24, 22",
        "3, Point.join, Point Point Point, 9, 14",
        "4, Point.join, Point Point Point Hyperplane, 112, 85"
    })
    void noKernelIsOverTheBestKnownCount(int d, String method, String parameters, int multiplies, int adds) {
        String prefix = "org/bladesmith/pga" + d + "/";
        String start = prefix
                + method
                + Arrays.stream(parameters.split(" "))
                        .map(type -> "L" + prefix + type + ";")
                        .collect(Collectors.joining("", "(", ")"));
        List<String> found =
                METHODS.keySet().stream().filter(name -> name.startsWith(start)).toList();
        assertThat(found).hasSize(1);
        int operations = instructions(found.get(0), false).stream()
                .mapToInt(GeneratedBytecodeTest::arithmetic)
                .sum();
        assertThat(operations).isPositive().isLessThanOrEqualTo(multiplies + adds);
    }

    @Test
    void noDestinationFormAllocates() {
        List<String> forms = METHODS.keySet().stream()
                .filter(name -> name.startsWith("org/bladesmith/pga") && isDestinationForm(name))
                .toList();
        assertThat(forms).hasSizeGreaterThan(3000);
        for (String form : forms) {
            assertThat(instructions(form, true))
                    .as(form)
                    .noneMatch(instruction -> ALLOCATIONS.contains(instruction.getOpcode())
                            || (instruction instanceof MethodInsnNode call && call.owner.endsWith("Multivector")));
        }
    }

    /** Tells whether a method is another with its result added as the last parameter. */
    private static boolean isDestinationForm(String name) {
        String result = Type.getReturnType(METHODS.get(name).desc).getDescriptor();
        String ending = result + ")" + result;
        return name.endsWith(ending)
                && METHODS.containsKey(name.substring(0, name.length() - ending.length()) + ")" + result);
    }

    /** Lists a method's instructions and those of the generated methods that it calls. */
    private static List<AbstractInsnNode> instructions(String name, boolean withUnfusedTwin) {
        List<AbstractInsnNode> all = new ArrayList<>();
        for (AbstractInsnNode instruction : METHODS.get(name).instructions) {
            all.add(instruction);
            if (instruction instanceof MethodInsnNode call && (withUnfusedTwin || !call.name.endsWith("Unfused"))) {
                String callee = call.owner + "." + call.name + call.desc;
                all.addAll(METHODS.containsKey(callee) ? instructions(callee, withUnfusedTwin) : List.of());
            }
        }
        return all;
    }

    /** A product with the constant zero does not count: it is taken only for a repeated point, to keep a NaN. */
    private static int arithmetic(AbstractInsnNode instruction) {
        if (instruction.getOpcode() == Opcodes.DMUL && instruction.getPrevious().getOpcode() == Opcodes.DCONST_0) {
            return 0;
        }
        if (instruction instanceof MethodInsnNode call) {
            return call.name.equals("fma") ? 2 : 0;
        }
        return Set.of(Opcodes.DMUL, Opcodes.DADD, Opcodes.DSUB, Opcodes.DDIV).contains(instruction.getOpcode()) ? 1 : 0;
    }
}
