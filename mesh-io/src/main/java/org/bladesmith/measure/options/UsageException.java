package org.bladesmith.measure.options;

/** The command line itself is wrong, whatever the files hold. The exit status is 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
