package org.bladesmith.generator.check;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A generated header, compiled as strictly as can be into a program that calls any of its functions on request. */
final class CProgram implements AutoCloseable {
    /** The tests that need more than a JDK run only where this system property is true, as in {@code .ci/languages}. */
    static final String SWITCH = "languages";

    static final boolean IS_ON = Boolean.getBoolean(SWITCH);

    private static final Pattern FUNCTION =
            Pattern.compile("^static inline (\\w+) ((?!bladesmith_m)\\w+)\\(([^)]*)\\) \\{$", Pattern.MULTILINE);
    private static final Pattern PARAMETER = Pattern.compile("(const )?(\\w+) \\w+(\\[\\d+])?");

    /** Every struct is a row of numbers. A request is a function's number, a count, and the bits of that many doubles. */
    private static final String DRIVER = """
            #include <stdio.h>
            #include <string.h>
            #include "generated.h"
            #include "generated.h"
            typedef %s number;
            static number in[100000];
            static const number *next;
            static void take(void *to, size_t bytes) { memcpy(to, next, bytes); next += bytes / sizeof(number); }
            static void give(const void *from, size_t bytes) {
                for (size_t i = 0; i < bytes / sizeof(number); i++) {
                    double value = ((const number *) from)[i];
                    long long bits;
                    memcpy(&bits, &value, sizeof bits);
                    printf("%%lld ", bits);
                }
            }
            %s
            static void (*const calls[])(void) = {%s};
            int main(void) {
                for (int which, count; scanf("%%d %%d", &which, &count) == 2; puts(""), fflush(stdout)) {
                    for (int i = 0; i < count; i++) {
                        long long bits;
                        double value;
                        if (scanf("%%lld", &bits) != 1) return 1;
                        memcpy(&value, &bits, sizeof value);
                        in[i] = (number) value;
                    }
                    next = in;
                    calls[which]();
                }
                return 0;
            }
            """;

    /** The two languages that a header is written for, and a compiler left to fuse what it can. */
    enum Compiler {
        C("cc", "-std=c99"),
        CPP("c++", "-std=c++11"),
        FUSING("cc", "-O3 -march=native");

        private final String command;
        private final String standard;

        Compiler(String command, String standard) {
            this.command = command;
            this.standard = standard;
        }
    }

    private final List<String> functions = new ArrayList<>();
    private final Process process;
    private final PrintWriter requests;
    private final BufferedReader answers;

    CProgram(String header, Compiler compiler, Path parent) throws IOException, InterruptedException {
        StringBuilder calls = new StringBuilder();
        List<String> table = new ArrayList<>();
        for (MatchResult function : FUNCTION.matcher(header).results().toList()) {
            table.add("call" + functions.size());
            calls.append("static void call%d(void) { %s }\n".formatted(functions.size(), call(function)));
            functions.add(function.group(2));
        }
        String number = header.contains("BLADESMITH_float") ? "float" : "double";
        Path folder = Files.createTempDirectory(parent, "c");
        Files.writeString(folder.resolve("generated.h"), header, US_ASCII);
        Files.writeString(folder.resolve("driver.c"), DRIVER.formatted(number, calls, String.join(", ", table)));
        String warnings = "-Wall -Wextra -pedantic -Werror -Wshadow -Wconversion";
        String language = compiler == Compiler.CPP ? "c++" : "c";
        run(
                folder,
                "%s -x %s %s %s driver.c -o driver -lm"
                        .formatted(compiler.command, language, compiler.standard, warnings));
        this.process = new ProcessBuilder(folder.resolve("driver").toString()).start();
        this.requests = new PrintWriter(process.outputWriter(US_ASCII));
        this.answers = process.inputReader(US_ASCII);
    }

    /** Runs a command whose words have no spaces, and asserts that it succeeds. */
    static void run(Path folder, String command) throws IOException, InterruptedException {
        Process tool = new ProcessBuilder(command.split(" ", -1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(tool.getInputStream().readAllBytes(), US_ASCII);
        assertThat(tool.waitFor())
                .as("%s%n%s", command, output.substring(0, Math.min(3000, output.length())))
                .isZero();
    }

    List<String> functions() {
        return functions;
    }

    /** Returns the numbers of what a function returns, and then those of the arrays that it fills. */
    double[] call(String function, double[] arguments) throws IOException {
        assertThat(functions).contains(function);
        requests.println(functions.indexOf(function) + " " + arguments.length + " "
                + Arrays.stream(arguments)
                        .mapToObj(value -> "" + Double.doubleToLongBits(value))
                        .collect(Collectors.joining(" ")));
        requests.flush();
        return Pattern.compile(" ")
                .splitAsStream(answers.readLine())
                .mapToDouble(bits -> Double.longBitsToDouble(Long.parseLong(bits)))
                .toArray();
    }

    @Override
    public void close() {
        process.destroy();
    }

    private static String call(MatchResult function) {
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        List<String> arguments = new ArrayList<>();
        for (Matcher parameter = PARAMETER.matcher(function.group(3)); parameter.find(); ) {
            String name = "a" + arguments.size();
            boolean isInt = parameter.group(2).equals("int");
            boolean isArray = parameter.group(3) != null;
            before.append("%s %s%s; "
                    .formatted(isInt ? "number" : parameter.group(2), name, isArray ? parameter.group(3) : ""));
            if (isArray && parameter.group(1) == null) {
                after.append("give(&%1$s, sizeof %1$s); ".formatted(name));
            } else {
                before.append("take(&%1$s, sizeof %1$s); ".formatted(name));
            }
            arguments.add(isInt ? "(int) " + name : name);
        }
        String call = function.group(2) + "(" + String.join(", ", arguments) + "); ";
        return before
                + (function.group(1).equals("void")
                        ? call
                        : function.group(1) + " r = " + call + "give(&r, sizeof r); ")
                + after;
    }
}
