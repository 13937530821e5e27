package org.bladesmith.generator.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One instruction of a method. An {@code invokedynamic} stands as the calls and reads that its handles would make.
 *
 * @param jump the farthest offset that it may jump to, or its own
 * @param local the variable that it reads or writes, or -1
 */
public record Instruction(int offset, int opcode, Target target, int line, int jump, int local) {
    public static final int AALOAD = 50;
    public static final int AASTORE = 83;
    public static final int DUP2 = 92;
    public static final int GETSTATIC = 178;
    public static final int PUTSTATIC = 179;
    public static final int GETFIELD = 180;
    public static final int PUTFIELD = 181;
    public static final int INVOKEVIRTUAL = 182;
    public static final int INVOKESPECIAL = 183;
    public static final int INVOKESTATIC = 184;
    public static final int INVOKEINTERFACE = 185;
    public static final int INSTANCEOF = 193;

    private static final int IINC = 132;
    private static final int TABLESWITCH = 170;
    private static final int LOOKUPSWITCH = 171;
    private static final int INVOKEDYNAMIC = 186;
    private static final int WIDE = 196;
    private static final int GOTO_W = 200;

    /** The instruction that each kind of method handle stands for. */
    private static final List<Integer> HANDLES = List.of(
            0,
            GETFIELD,
            GETSTATIC,
            PUTFIELD,
            PUTSTATIC,
            INVOKEVIRTUAL,
            INVOKESTATIC,
            INVOKESPECIAL,
            INVOKESPECIAL,
            INVOKEINTERFACE);

    /** The class, field or method that an instruction names. What it does not name is empty. */
    public record Target(String type, String name, String descriptor) {
        private static final Target NONE = new Target("", "", "");
    }

    public boolean isCall() {
        return opcode >= INVOKEVIRTUAL && opcode <= INVOKEINTERFACE;
    }

    public boolean readsField() {
        return opcode == GETSTATIC || opcode == GETFIELD;
    }

    public boolean writesField() {
        return opcode == PUTSTATIC || opcode == PUTFIELD;
    }

    public boolean storesInArray() {
        return opcode >= 79 && opcode <= 86;
    }

    /** Tells whether this may use up an array or another reference without changing it. */
    public boolean takesReference() {
        boolean loadsFromArray = opcode >= 46 && opcode <= 53;
        boolean storesReference = opcode == 58 || (opcode >= 75 && opcode <= 78);
        boolean returnsOrTests = opcode == 176 || opcode == 190 || opcode == 198 || opcode == 199;
        return loadsFromArray || storesReference || returnsOrTests || writesField();
    }

    /** Reads the content of a {@code Code} attribute. */
    static List<Instruction> read(ClassFile file, int attribute) {
        int start = attribute + 8;
        int end = start + file.s4(attribute + 4);
        TreeMap<Integer, Integer> lines = lines(file, end + 2 + 8 * file.u2(end));
        List<Instruction> code = new ArrayList<>();
        for (int at = start; at < end; at += length(file, at, at - start)) {
            int offset = at - start;
            int opcode = file.u1(at);
            int line = lines.floorEntry(offset).getValue();
            if (opcode == INVOKEDYNAMIC) {
                for (int handle : file.handles(file.u2(at + 1))) {
                    Target target = file.target(file.u2(handle + 2));
                    code.add(new Instruction(offset, HANDLES.get(file.u1(handle + 1)), target, line, offset, -1));
                }
            } else {
                boolean names = (opcode >= GETSTATIC && opcode <= INVOKEINTERFACE) || opcode == INSTANCEOF;
                Target target = names ? file.target(file.u2(at + 1)) : Target.NONE;
                code.add(new Instruction(
                        offset, opcode, target, line, offset + jump(file, at, offset), local(file, at)));
            }
        }
        return code;
    }

    private static TreeMap<Integer, Integer> lines(ClassFile file, int attributesAt) {
        Map<String, Integer> attributes = new HashMap<>();
        file.readAttributes(attributesAt, attributes);
        TreeMap<Integer, Integer> lines = new TreeMap<>(Map.of(0, 0));
        Integer table = attributes.get("LineNumberTable");
        for (int i = 0; table != null && i < file.u2(table); i++) {
            lines.put(file.u2(table + 2 + 4 * i), file.u2(table + 4 + 4 * i));
        }
        return lines;
    }

    private static int length(ClassFile file, int at, int offset) {
        int table = 4 - offset % 4;
        int opcode = file.u1(at);
        return switch (opcode) {
            case TABLESWITCH -> table + 12 + 4 * (file.s4(at + table + 8) - file.s4(at + table + 4) + 1);
            case LOOKUPSWITCH -> table + 8 + 8 * file.s4(at + table + 4);
            case WIDE -> file.u1(at + 1) == IINC ? 6 : 4;
            case 16, 18, 21, 22, 23, 24, 25, 54, 55, 56, 57, 58, 169, 188 -> 2;
            case 17, 19, 20, IINC, 178, 179, 180, 181, 182, 183, 184, 187, 189, 192, INSTANCEOF -> 3;
            case 197 -> 4;
            case INVOKEINTERFACE, INVOKEDYNAMIC, GOTO_W, 201 -> 5;
            default -> isBranch(opcode) ? 3 : 1;
        };
    }

    /** Of a switch's targets this gives the default, which compilers put last unless the source has it earlier. */
    private static int jump(ClassFile file, int at, int offset) {
        int opcode = file.u1(at);
        return switch (opcode) {
            case TABLESWITCH, LOOKUPSWITCH -> file.s4(at + 4 - offset % 4);
            case GOTO_W -> file.s4(at + 1);
            default -> isBranch(opcode) ? (short) file.u2(at + 1) : 0;
        };
    }

    private static boolean isBranch(int opcode) {
        return (opcode >= 153 && opcode <= 168) || opcode == 198 || opcode == 199;
    }

    private static int local(ClassFile file, int at) {
        int opcode = file.u1(at);
        if (opcode >= 26 && opcode <= 45) {
            return (opcode - 26) % 4;
        }
        if (opcode >= 59 && opcode <= 78) {
            return (opcode - 59) % 4;
        }
        if (opcode == WIDE) {
            return file.u2(at + 2);
        }
        return (opcode >= 21 && opcode <= 25) || (opcode >= 54 && opcode <= 58) ? file.u1(at + 1) : -1;
    }
}
