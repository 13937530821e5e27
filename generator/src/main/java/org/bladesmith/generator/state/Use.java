package org.bladesmith.generator.state;

import org.bladesmith.generator.code.Member;
import org.jspecify.annotations.Nullable;

/**
 * A place where code changes a field, or calls a method.
 *
 * @param type the binary name of the class that the code is in
 * @param routine the method that it is in, or one of the constants
 * @param access who may call that method
 * @param member the same in the source, if there is one
 */
record Use(
        String type,
        String routine,
        Access access,
        String place,
        @Nullable Member member) {
    static final String STATIC_INITIALIZER = "<clinit>";
    static final String CONSTRUCTOR = "<init>";

    /** A lambda or a local class that is kept, and may run at any time. */
    static final String CALLBACK = "<callback>";

    /** Who can call a method. */
    enum Access {
        OWN_FILE,
        THIS_BUILD,
        ANYONE
    }
}
