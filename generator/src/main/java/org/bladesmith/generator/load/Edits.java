package org.bladesmith.generator.load;

import com.sun.source.tree.Tree;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.bladesmith.generator.code.ParsedFile;

/** Replacements in a source's text. Every line keeps its number, so that messages name the user's lines. */
final class Edits {
    private record Edit(int end, String text) {}

    private final ParsedFile source;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
    private int count;

    Edits(ParsedFile source) {
        this.source = source;
    }

    boolean replace(Tree tree, String text) {
        return replace(source.start(tree), source.end(tree), text);
    }

    /** Replaces a range with all edits in it, and tells whether it did: not if the range lies in an earlier edit. */
    boolean replace(int start, int end, String text) {
        Map.Entry<Integer, Edit> before = edits.floorEntry(start);
        if (end <= start || (before != null && before.getValue().end >= end)) {
            return false;
        }
        edits.subMap(start, end).clear();
        edits.put(
                start, new Edit(end, text + source.text().substring(start, end).replaceAll("[^\r\n]+", " ")));
        count++;
        return true;
    }

    boolean covers(int position) {
        Map.Entry<Integer, Edit> before = edits.floorEntry(position);
        return before != null && position < before.getValue().end;
    }

    /** Returns how many replacements were made. */
    int count() {
        return count;
    }

    String text() {
        StringBuilder text = new StringBuilder(source.text());
        edits.descendingMap().forEach((start, edit) -> text.replace(start, edit.end, edit.text));
        return text.toString();
    }

    /** Turns a position in the edited text into one in the source. Within a replacement, that is where it begins. */
    int original(int position) {
        int shift = 0;
        for (Map.Entry<Integer, Edit> entry : edits.entrySet()) {
            int start = entry.getKey();
            Edit edit = entry.getValue();
            if (position - shift < start + edit.text.length()) {
                return Math.min(start, position - shift);
            }
            shift += edit.text.length() - (edit.end - start);
        }
        return position - shift;
    }
}
