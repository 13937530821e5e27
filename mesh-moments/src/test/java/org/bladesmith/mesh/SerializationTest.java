package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerializationTest {
    /** The triangle (0,0), (6,0), (0,6) at density 2, as release 1.0 stored it. Never regenerate this. */
    private static final String STORED_MOMENTS = """
            aced00057372001e6f72672e626c616465736d6974682e6d6573682e53657269616c466f726d00000000000000010200
            015b000562797465737400025b427870757200025b42acf317f8060854e00200007870000000844d0102024008000000
            00000040080000000000004032000000000000c032000000000000c032000000000000404b0000000000000000000000
            000000404b000000000000400800000000000040080000000000004042000000000000c042000000000000c042000000
            000000405b0000000000000000000000000000405b000000000000
            """;

    /** That triangle's two legs, without its hypotenuse, as release 1.0 stored them. Never regenerate this. */
    private static final String STORED_ACCUMULATOR = """
            aced00057372001e6f72672e626c616465736d6974682e6d6573682e53657269616c466f726d00000000000000010200
            015b000562797465737400025b427870757200025b42acf317f8060854e0020000787000000104410102014008000000
            00000040080000000000004028000000000000c032000000000000c03200000000000040520000000000000000000000
            0000004052000000000000400800000000000040080000000000004032000000000000c03b000000000000c03b000000
            000000405b0000000000000000000000000000405b000000000000400800000000000040080000000000004008000000
            000000c0220000000000000000000000000000403b000000000000000000000000000040220000000000004008000000
            000000400800000000000040080000000000000000000000000000c02200000000000040220000000000000000000000
            000000403b000000000000
            """;

    private static final Complex TRIANGLE = Complex.of(2, 2, new double[] {0, 0, 6, 0, 0, 6}, new int[] {0, 1, 2});

    @Test
    void storedMomentsStayReadable() throws Exception {
        Moments moments = (Moments) read(bytes(STORED_MOMENTS));
        Reference.ofCells(TRIANGLE, cell -> 2).check(moments, 1e-15);
        assertThat(moments.magnitude()).isEqualTo(18);
    }

    @Test
    void aStoredAccumulatorGoesOn() throws Exception {
        MomentAccumulator legs = (MomentAccumulator) read(bytes(STORED_ACCUMULATOR));
        Reference.ofCells(TRIANGLE).check(legs.add(6, 0, 0, 6).enclosed(), 1e-15);
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void aRoundTripKeepsEveryBit(int d, int k) throws Exception {
        Complex cells = Samples.cells(new Random(10), d, k, 1);
        Moments moments = Moments.of(cells).withDensity(7.8);
        assertThat(read(write(moments))).isEqualTo(moments);
        MomentAccumulator accumulator = new MomentAccumulator(d, k).add(cells);
        assertThat(((MomentAccumulator) read(write(accumulator))).toBytes()).isEqualTo(accumulator.toBytes());
    }

    @Test
    void otherBytesAreRefused() {
        byte[] good = Moments.of(TRIANGLE).toBytes();
        assertRefused(new byte[0], "header");
        assertRefused(new MomentAccumulator(2, 2).toBytes(), "header");
        assertRefused(Arrays.copyOf(good, good.length - 1), "there are 199 of them, not 200");
        assertRefused(ByteBuffer.wrap(good.clone()).put(1, (byte) 5).array(), "format 5");
        assertRefused(ByteBuffer.wrap(good.clone()).put(2, (byte) -1).array(), "dimension is -1");
        assertRefused(ByteBuffer.wrap(good.clone()).putDouble(4, 7).array(), "checksum");
        byte[] first =
                ByteBuffer.wrap(Arrays.copyOf(good, 132)).put(1, (byte) 1).array();
        assertThat(Moments.fromBytes(first)).isEqualTo(Moments.of(TRIANGLE));
        assertRefused(ByteBuffer.wrap(first).putDouble(4, Double.NaN).array(), "not finite");
    }

    @Test
    void everyFlippedBitIsNoticed() {
        byte[] moments = Moments.of(TRIANGLE).toBytes();
        byte[] sums = new MomentAccumulator(2, 1).add(0, 0, 6, 0).toBytes();
        for (int bit = 0; bit < Byte.SIZE * sums.length; bit++) {
            byte[] damagedMoments = flipped(moments, bit % (Byte.SIZE * moments.length));
            byte[] damagedSums = flipped(sums, bit);
            assertThatIllegalArgumentException().isThrownBy(() -> Moments.fromBytes(damagedMoments));
            assertThatIllegalArgumentException().isThrownBy(() -> MomentAccumulator.fromBytes(damagedSums));
        }
    }

    private static byte[] flipped(byte[] bytes, int bit) {
        byte[] copy = bytes.clone();
        copy[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
        return copy;
    }

    @Test
    void aDamagedStreamIsInvalid() {
        byte[] stream = bytes(STORED_MOMENTS);
        ByteBuffer.wrap(stream).putDouble(stream.length - Double.BYTES, Double.POSITIVE_INFINITY);
        assertThatThrownBy(() -> read(stream)).isInstanceOf(InvalidObjectException.class);
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Moments.fromBytes(bytes))
                .withMessageContaining(cause);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace("\n", ""));
    }

    private static byte[] write(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }
}
