package org.bladesmith.io.scan;

import java.io.IOException;
import java.io.InputStream;

/** Opens the files beside one that is read from a stream. */
public interface Siblings {
    InputStream open(String relativeName) throws IOException;
}
