package org.bladesmith.algebra.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CpuTest {
    public static void main(String[] arguments) {
        System.out.println("found " + Cpu.FMA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseFMA", "-XX:-UseFMA"})
    void fmaIsFoundWhereTheJvmUsesTheInstruction(String flag) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, flag, "-XX:+PrintFlagsFinal", "-cp", path, CpuTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(out).contains("found " + out.matches("(?s).* UseFMA +:?= true.*"));
    }
}
