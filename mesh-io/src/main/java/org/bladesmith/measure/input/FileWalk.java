package org.bladesmith.measure.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bladesmith.io.MeshFiles;

/**
 * Goes through files and folders in the order given, with the mesh files under each folder sorted by path. It holds
 * only the listings of the folders that it is in, however many files there are.
 */
public final class FileWalk {
    private static final int MOST_ENDINGS_NAMED = 12;
    private static final Pattern ENDING =
            Pattern.compile("\\.\\p{Alpha}[\\p{Alnum}_]{0,11}(\\.gz)?$|\\.3\\p{Alpha}{2,4}$");

    private final Consumer<Input> visitor;
    private final Map<String, Integer> skipped = new TreeMap<>();
    private int count;

    private FileWalk(Consumer<Input> visitor) {
        this.visitor = visitor;
    }

    /** Hands each input to the visitor, and returns the finished walk. */
    public static FileWalk over(List<String> names, InputStream standardInput, Consumer<Input> visitor) {
        FileWalk walk = new FileWalk(visitor);
        for (String name : names) {
            if (isFolder(name)) {
                walk.visitNamedFolder(name);
            } else {
                walk.visit(Input.named(name, standardInput));
            }
        }
        return walk;
    }

    /** Tells whether a name on the command line is a folder's. */
    public static boolean isFolder(String name) {
        try {
            return !name.isEmpty() && !name.equals("-") && Files.isDirectory(Path.of(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Returns how many inputs there were. */
    public int count() {
        return count;
    }

    /** Returns such as "skipped 3 files with other endings: .step (2), .txt (1)", or nothing. */
    public String skipped() {
        int total = skipped.values().stream().mapToInt(Integer::intValue).sum();
        if (total == 0) {
            return "";
        }
        String endings = skipped.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(MOST_ENDINGS_NAMED)
                .map(ending -> ending.getKey() + " (" + ending.getValue() + ")")
                .collect(Collectors.joining(", "));
        int more = skipped.size() - MOST_ENDINGS_NAMED;
        return "skipped " + total + (total == 1 ? " file with another ending: " : " files with other endings: ")
                + endings + (more > 0 ? ", and " + more + " rarer" : "");
    }

    private void visit(Input input) {
        count++;
        visitor.accept(input);
    }

    private void visitNamedFolder(String name) {
        FileWalk inside = new FileWalk(this::visit);
        inside.visitFolder(Path.of(name));
        if (inside.count == 0) {
            String others = inside.skipped.isEmpty() ? "" : "; " + inside.skipped();
            visit(Input.failing(
                    name, new IOException("the folder holds no file with the ending of a mesh format" + others)));
        } else {
            inside.skipped.forEach((ending, files) -> skipped.merge(ending, files, Integer::sum));
        }
    }

    /** Hidden entries are passed over, and so are links to folders, which can lead in circles. */
    private void visitFolder(Path folder) {
        List<Path> names = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entry -> names.add(entry.getFileName()));
        } catch (IOException | DirectoryIteratorException e) {
            visit(Input.failing(folder.toString(), e));
        }
        names.sort(null);
        for (Path name : names) {
            if (!name.toString().startsWith(".")) {
                visitEntry(folder.resolve(name));
            }
        }
    }

    private void visitEntry(Path entry) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            visitFolder(entry);
        } else if (MeshFiles.isMeshFile(entry)) {
            if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                visit(new Input(entry.toString(), entry.toFile().length(), () -> MeshFiles.read(entry)));
            }
        } else if (Files.isRegularFile(entry)) {
            Matcher ending = ENDING.matcher(entry.getFileName().toString().toLowerCase(Locale.ROOT));
            skipped.merge(ending.find() ? ending.group() : "no ending", 1, Integer::sum);
        }
    }
}
