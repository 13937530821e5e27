package org.bladesmith.io;

import static org.bladesmith.io.Reading.bytes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Builds the bytes of a binary file. */
final class Binary {
    private final ByteBuffer buffer;

    Binary(ByteOrder order) {
        buffer = ByteBuffer.allocate(1 << 14).order(order);
    }

    static Binary little() {
        return new Binary(ByteOrder.LITTLE_ENDIAN);
    }

    Binary text(String text) {
        return raw(bytes(text));
    }

    Binary raw(byte[] bytes) {
        buffer.put(bytes);
        return this;
    }

    /** Appends numbers, with the types taken in turn from the letters b, s, i, l, f and d. */
    Binary put(String types, double... numbers) {
        for (int i = 0; i < numbers.length; i++) {
            switch (types.charAt(i % types.length())) {
                case 'b' -> buffer.put((byte) numbers[i]);
                case 's' -> buffer.putShort((short) numbers[i]);
                case 'i' -> buffer.putInt((int) numbers[i]);
                case 'l' -> buffer.putLong((long) numbers[i]);
                case 'f' -> buffer.putFloat((float) numbers[i]);
                default -> buffer.putDouble(numbers[i]);
            }
        }
        return this;
    }

    byte[] done() {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }
}
