package org.bladesmith.io.read.collada;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.markup.Uris;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** Finds a COLLADA file's elements by their ids. Nothing outside the file is ever opened. */
final class ColladaIndex {
    private final Map<String, List<ColladaElement>> byId = new HashMap<>();
    private final @Nullable ColladaIndex wider;

    /** Takes the element whose descendants are tried first. Exporters reuse ids from one mesh to the next. */
    ColladaIndex(ColladaElement scope, @Nullable ColladaIndex wider) {
        this.wider = wider;
        add(scope);
    }

    private void add(ColladaElement element) {
        if (!element.get("id").isEmpty()) {
            byId.computeIfAbsent(element.name + "#" + element.get("id"), key -> new ArrayList<>(1))
                    .add(element);
        }
        element.children.forEach(this::add);
    }

    /** Returns the element, of one of these kinds, that an attribute refers to. */
    ColladaElement follow(ColladaElement user, String attribute, String... kinds) throws FormatException {
        return find(user, user.get(attribute), kinds);
    }

    /** Returns the element, of one of these kinds, that has an id. */
    ColladaElement find(ColladaElement user, String url, String... kinds) throws FormatException {
        String fragment = url.startsWith("#") ? url : "#" + url;
        String reference = "<" + user.name + "> refers to " + Source.quote(url);
        for (String kind : kinds) {
            List<ColladaElement> found = byId.getOrDefault(kind + fragment, byId.get(kind + Uris.unescape(fragment)));
            if (found != null && found.size() > 1) {
                throw user.error(reference + ", but " + found.size() + " <" + kind
                        + "> elements have that id; give each its own");
            }
            if (found != null) {
                return found.get(0);
            }
        }
        if (wider != null) {
            return wider.find(user, url, kinds);
        }
        throw user.error(reference
                + (url.indexOf('#') > 0 || url.contains("/")
                        ? ", but other files and URLs are never opened; export the model as one file"
                        : ", but the file has no <" + kinds[0] + "> with that id"));
    }
}
