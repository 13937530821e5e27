package org.bladesmith.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks inherit. The warm-up is long enough for the JIT to finish with vector code. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsPrepend = "-Dbladesmith.native=false")
@State(Scope.Thread)
public abstract class Standard {
    /** For {@code @Fork(jvmArgsAppend = …)}: the flag that makes the library use its vector kernels. */
    static final String VECTORS = "--add-modules=jdk.incubator.vector";

    /** The two flags that make it use its native kernels, which the build must have compiled. */
    static final String NATIVE = "-Dbladesmith.native=true";

    static final String ACCESS = "--enable-native-access=ALL-UNNAMED";
}
