package org.bladesmith.cli;

/** The command line itself is wrong, whatever the files hold. The exit status is 2. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
