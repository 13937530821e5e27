package org.bladesmith.generator.state;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.generator.model.RequestException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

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
                    "another thread",
                    "lang.Thread(.Builder.*)?.start",
                    "util.(Timer|concurrent.(\\w*Executor|CompletableFuture|ForkJoin))"),
            new Channel(
                    "reflection",
                    "lang.(Class.forName|ClassLoader.loadClass|invoke.MethodHandles\\$Lookup.find)",
                    "lang.reflect.(Field.[gs]et|Method.invoke|Constructor.newInstance)"));

    private Surroundings() {}

    /** Throws a {@link RequestException} if an instruction is one of them. */
    static void check(Object instruction, Supplier<String> place) {
        if (instruction instanceof TypeInsnNode test
                && test.getOpcode() == Opcodes.INSTANCEOF
                && test.desc.equals(Type.getInternalName(Multivector.class))) {
            throw new RequestException("the formula asks for a Multivector at " + place.get()
                    + ", but runs on symbols, which are none; to branch on a value, use algebra().ifPositive");
        } else if (instruction instanceof MethodInsnNode call) {
            check(call.owner, call.name, call.desc, place);
        } else if (instruction instanceof FieldInsnNode access) {
            check(access.owner, access.name, "", place);
        }
    }

    private static void check(String owner, String name, String descriptor, Supplier<String> place) {
        String use = owner.replace('/', '.') + "." + name + descriptor;
        for (Channel channel : CHANNELS) {
            if (channel.calls.matcher(use).matches()) {
                String type = owner.replaceFirst(".*/", "");
                throw new RequestException("the formula depends on " + channel.what + ", through "
                        + (name.equals("<init>") ? "new " + type : type + "." + name) + " at " + place.get()
                        + ", and a kernel would keep what the build saw; pass the value as a parameter");
            }
        }
    }
}
