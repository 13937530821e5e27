package org.bladesmith.generator.state;

import java.util.List;
import java.util.regex.Pattern;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.generator.code.Instruction;
import org.bladesmith.generator.model.RequestException;

/** Refuses the JDK's ways to learn something that a build and a run need not agree on. */
final class Surroundings {
    /** Calls, written as class, name and descriptor, and what they tell. */
    private record Channel(String what, Pattern calls) {
        Channel(String what, String... calls) {
            this(what, Pattern.compile("java\\.(" + String.join("|", calls) + ").*"));
        }
    }

    private static final List<Channel> CHANNELS = List.of(
            new Channel(
                    "the machine's settings",
                    "lang.System.(getPropert|getenv|console|in\\b)",
                    "lang.(Boolean.getBoolean|Integer.getInteger|Long.getLong|Runtime\\.|Process|management)",
                    "util.(prefs|ResourceBundle|ServiceLoader|(Locale|TimeZone).getDefault)"),
            new Channel(
                    "the time",
                    "lang.System.(nanoTime|currentTimeMillis)",
                    "time\\.(\\w+\\.now|Clock.system)",
                    "util.(Date.<init>\\(\\)|Calendar.getInstance)"),
            new Channel(
                    "chance",
                    "lang.((Strict)?Math.random|System.identityHashCode)",
                    "util.((Splittable)?Random.<init>\\(\\)|UUID.random|concurrent.ThreadLocalRandom|random.*\\.(of|getD))",
                    "util.Collections.shuffle\\(Ljava/util/List;\\)",
                    "security.SecureRandom"),
            new Channel(
                    "a file or the network",
                    "io.(File(InputStream|Reader)?\\.|RandomAccessFile)",
                    "nio.(file.Files|channels)",
                    "net\\.(URL|Socket|http)",
                    "lang.(Class|ClassLoader|Module).get(System)?Resource"),
            new Channel(
                    "reflection",
                    "lang.(Class.forName|ClassLoader.loadClass|invoke.MethodHandles\\$Lookup.find)",
                    "lang.reflect.(Field.[gs]et|Method.invoke|Constructor.newInstance)"));

    private Surroundings() {}

    static void check(Footprint footprint) {
        for (Footprint.Code code : footprint.code()) {
            for (Instruction instruction : code.instructions()) {
                if (!instruction.target().type().isEmpty()) {
                    check(instruction, code.owner().place(instruction));
                }
            }
        }
    }

    private static void check(Instruction instruction, String place) {
        Instruction.Target target = instruction.target();
        if (instruction.opcode() == Instruction.INSTANCEOF && target.type().equals(Multivector.class.getName())) {
            throw new RequestException("the formula asks for a Multivector at " + place
                    + ", but runs on symbols, which are none; to branch on a value, use algebra().ifPositive");
        }
        String call = target.type() + "." + target.name() + (instruction.isCall() ? target.descriptor() : "");
        for (Channel channel : CHANNELS) {
            if (channel.calls.matcher(call).matches()) {
                String type = target.type().replaceFirst(".*\\.", "");
                throw new RequestException("the formula depends on " + channel.what + ", through "
                        + (target.name().equals(Use.CONSTRUCTOR) ? "new " + type : type + "." + target.name())
                        + " at " + place
                        + ", and a kernel would keep what the build saw; pass the value as a parameter");
            }
        }
    }
}
