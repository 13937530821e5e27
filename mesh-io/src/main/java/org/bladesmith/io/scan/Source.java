package org.bladesmith.io.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.jspecify.annotations.Nullable;

/** The file being read: its name for messages, and what the reader learns beside the geometry. */
public final class Source {
    /** Opens the files beside one that is read from a stream. */
    public interface Siblings {
        InputStream open(String relativeName) throws IOException;
    }

    /** A figure in longitude and latitude as the file lists it, and the rings that come first in their polygons. */
    public record Degrees(Complex figure, BitSet firsts) {}

    private static final int QUOTED_LENGTH = 60;

    private final String name;
    private final @Nullable Path file;
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final List<Path> others = new ArrayList<>();
    private final List<String> repairs = new ArrayList<>();
    private final Set<Finding.Kind> kinds = EnumSet.noneOf(Finding.Kind.class);
    private double doubt;
    private double unit = Double.NaN;

    private @Nullable Degrees degrees;
    private int upAxis = -1;
    private boolean yUp;
    private boolean cloud;
    private double[] unmeasured = {};
    private final @Nullable Siblings siblings;
    private final RecordStyle layout;
    private boolean layoutMatters;
    private boolean layoutIsDoubtful;
    private final Unpacker unpacker = new Unpacker(this);
    private long tilingSteps = Limits.TILING_STEPS;

    public Source(String name, @Nullable Path file, @Nullable Siblings siblings, RecordStyle layout) {
        this.siblings = siblings;
        this.layout = layout;
        this.name = name;
        this.file = file;
    }

    public String name() {
        return name;
    }

    /** Returns the file on disk, or null for a stream. */
    public @Nullable Path file() {
        return file;
    }

    /** Notes another file on disk that belongs to this one. */
    public void opened(Path other) {
        others.add(other);
    }

    public List<Path> others() {
        return List.copyOf(others);
    }

    public @Nullable Siblings siblings() {
        return siblings;
    }

    /** Returns the file's unit in metres, or NaN if it states none. */
    public double unit() {
        return unit;
    }

    public void stateUnit(double meters) {
        unit = meters;
    }

    public boolean isYUp() {
        return yUp;
    }

    /** Notes that the format itself prescribes y. */
    public void stateYUp() {
        yUp = true;
        upAxis = 1;
    }

    /** Notes that the file has no cells, so that its vertices stand for points. */
    public void stateCloud() {
        cloud = true;
    }

    public boolean isCloud() {
        return cloud;
    }

    /** Notes x and y of the points and lines beside a figure of more dimensions. They count only in its hull. */
    public void stateUnmeasured(double[] places) {
        unmeasured = places;
    }

    public double[] unmeasured() {
        return unmeasured;
    }

    /** Returns the axis that points up, counted from 0, or -1 if the file states none. */
    public int upAxis() {
        return upAxis;
    }

    public void stateUp(int axis) {
        upAxis = axis;
    }

    /** Notes that the coordinates are longitude and latitude. */
    public void stateDegrees(Degrees stated) {
        degrees = stated;
    }

    /** Returns what {@link #stateDegrees} took, or null if the coordinates are lengths. */
    public @Nullable Degrees degrees() {
        return degrees;
    }

    /** Returns the layout to assume. By asking, a reader shows that another one is worth a try if this one fails. */
    public RecordStyle layout() {
        layoutMatters = true;
        return layout;
    }

    public boolean layoutMatters() {
        return layoutMatters;
    }

    /** Notes that data was passed over which another layout might account for. */
    public void doubtLayout() {
        layoutIsDoubtful = true;
    }

    public boolean layoutIsDoubtful() {
        return layoutIsDoubtful;
    }

    /** Returns the one guard over everything that is inflated from this file. */
    public Unpacker unpacker() {
        return unpacker;
    }

    /** Changes the steps that are left for triangulating this file's faces, and returns them. */
    public long addTilingSteps(long steps) {
        tilingSteps += steps;
        return tilingSteps;
    }

    public boolean hasWarned(String topic) {
        return warnings.containsKey(topic);
    }

    public List<String> warnings() {
        return new ArrayList<>(warnings.values());
    }

    /** Returns the warnings on all topics but one. */
    public List<String> warningsBut(String topic) {
        List<String> others = warnings();
        others.remove(warnings.getOrDefault(topic, ""));
        return others;
    }

    /** Keeps the first warning on each topic, so that a fault repeated through a file is told once. */
    public void warn(String topic, String sentence) {
        warnings.putIfAbsent(topic, sentence);
    }

    /** Warns of a repair that the cells will no longer show. */
    public void warnOfRepair(Finding.Kind kind, String sentence) {
        if (warnings.putIfAbsent(kind.name(), sentence) == null) {
            repairs.add(sentence);
        }
        found(kind);
    }

    /** Notes the kind of a fault that a warning tells of. */
    public void found(Finding.Kind kind) {
        kinds.add(kind);
    }

    public List<Finding.Kind> kinds() {
        return List.copyOf(kinds);
    }

    public List<String> repairs() {
        return List.copyOf(repairs);
    }

    /** Notes a volume by which the cells that are being made could be off, since a repair was a guess. */
    public void addDoubt(double volume) {
        doubt += volume;
    }

    /** Returns the doubt that was noted since the last call. */
    public double takeDoubt() {
        double taken = doubt;
        doubt = 0;
        return taken;
    }

    public FormatException error(String cause) {
        return new FormatException(name + ": " + printable(cause));
    }

    public FormatException errorAtLine(long line, String cause) {
        return errorInPart("", line, cause);
    }

    /** Makes an error at a line of one of an archive's parts, or of the file itself if the part has no name. */
    public FormatException errorInPart(String part, long line, String cause) {
        String place = part.isEmpty() ? name : name + ": " + printable(part);
        return new FormatException(place + ":" + line + ": " + printable(cause), line, FormatException.NOWHERE);
    }

    public FormatException errorAtOffset(long offset, String cause) {
        return new FormatException(
                name + ": offset " + offset + ": " + printable(cause), FormatException.NOWHERE, offset);
    }

    /** Quotes a piece of the file for a message: short, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        return "'" + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    private static String printable(String text) {
        StringBuilder line = new StringBuilder(text);
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, '?');
            }
        }
        return line.toString();
    }
}
