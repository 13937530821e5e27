package org.bladesmith.generator.model;

/** Thrown for a request that cannot be generated. The message is for the user who made it. */
public final class RequestException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public RequestException(String message) {
        super(message);
    }

    public RequestException(String message, Throwable cause) {
        super(message, cause);
    }
}
