package org.bladesmith.algebra.support;

/** What this JVM can do quickly. The fields are constants to the JIT, so a branch on one costs nothing. */
public final class Cpu {
    /** Whether {@link Math#fma} is an instruction. Without one it goes through {@code BigDecimal}. */
    public static final boolean FMA = fmaIsAnInstruction();

    /** Whether the JVM was started with {@code --add-modules jdk.incubator.vector}, and has {@link #FMA}. */
    public static final boolean VECTORS =
            FMA && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    /** Whether there are {@link #VECTORS} of four doubles or more. The JIT would box those that the processor lacks. */
    public static final boolean FOUR_LANES = VECTORS && preferredLanes() >= 4;

    /** Whether batches must use the four lanes of sums, even where there are more: a second width makes an older JIT box. */
    public static final boolean ONE_WIDTH = FOUR_LANES && Runtime.version().feature() < 25;

    private Cpu() {}

    /** This module is compiled without the Vector API. */
    private static int preferredLanes() {
        try {
            Object species = Class.forName("jdk.incubator.vector.DoubleVector")
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            return (Integer) Class.forName("jdk.incubator.vector.VectorSpecies")
                    .getMethod("length")
                    .invoke(species);
        } catch (ReflectiveOperationException e) {
            return 0;
        }
    }

    /**
     * The instruction hands on the bits of a NaN, and the JDK's stand-in for it returns the standard NaN. Asking the
     * management beans would add tens of milliseconds to start-up, and a module.
     */
    private static boolean fmaIsAnInstruction() {
        long marked = Double.doubleToRawLongBits(Double.NaN) + 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }
}
