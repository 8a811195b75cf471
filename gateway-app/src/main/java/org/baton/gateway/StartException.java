package org.baton.gateway;

/** The host does not give a gateway what its configuration asks for: a port, SCTP, or a file to write. */
public final class StartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartException(String message, Throwable cause) {
        super(message, cause);
    }
}
