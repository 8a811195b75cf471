package org.baton.gateway.cli;

/** Ends a command with a message on standard error and an exit status, and no stack trace. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    private CommandException(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** A failed check or bad data: status 1. */
    public static CommandException failed(String message) {
        return new CommandException(BatonCommand.FAILED, message);
    }

    /** A wrong call or configuration: status 2. */
    public static CommandException wrongCall(String message) {
        return new CommandException(BatonCommand.WRONG_CALL, message);
    }

    public int status() {
        return status;
    }
}
