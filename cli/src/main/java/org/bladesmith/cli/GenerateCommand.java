package org.bladesmith.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.Signature;
import org.bladesmith.cli.output.Text;
import org.bladesmith.generator.Generator;

/** {@code generate}: writes an algebra's sources, and prints their paths. */
final class GenerateCommand implements Command {
    @Override
    public List<String> flags() {
        return List.of("vector");
    }

    @Override
    public List<String> options() {
        return List.of("signature", "package", "out", "grades", "types", "sparse");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException("'" + arguments.operands().get(0) + "' belongs to no option");
        }
        Generator generator = generator(arguments);
        Path out = Arguments.path(arguments.text("out"));
        try {
            for (Path file : generator.write(out, arguments.has("vector"))) {
                terminal.print(Text.printable(file.toString()) + "\n");
            }
            return 0;
        } catch (IOException e) {
            throw Failure.of(out.toString(), e);
        }
    }

    private static Generator generator(Arguments arguments) {
        List<Integer> counts = wholeNumbers(arguments, "signature");
        arguments.require(counts.size() == 3, "signature", "three counts p,q,r, such as 3,0,1");
        try {
            return new Generator(
                    new Signature(counts.get(0), counts.get(1), counts.get(2)),
                    arguments.text("package"),
                    arguments.has("grades") ? wholeNumbers(arguments, "grades") : List.of(),
                    arguments.has("types") ? names(arguments.text("types")) : List.of(),
                    arguments.texts("sparse").stream()
                            .map(GenerateCommand::sparse)
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static List<Integer> wholeNumbers(Arguments arguments, String option) {
        double[] numbers = arguments.numbers(option);
        arguments.require(Arrays.stream(numbers).allMatch(n -> n == (int) n), option, "whole numbers");
        return Arrays.stream(numbers).mapToObj(n -> (int) n).toList();
    }

    private static Map.Entry<String, List<String>> sparse(String text) {
        String[] parts = text.split("=", -1);
        if (parts.length != 2) {
            throw new UsageException("--sparse must be a name and blades, such as Turn=1,e12, not '" + text + "'");
        }
        return Map.entry(parts[0].strip(), names(parts[1]));
    }

    private static List<String> names(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }
}
