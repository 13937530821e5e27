package org.bladesmith.io.markup;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** The names by which scenes refer to their parts. */
public final class Uris {
    private Uris() {}

    /** Decodes the %20 and its like in a URI, or leaves a name that was never encoded. */
    public static String unescape(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return uri;
        }
    }
}
