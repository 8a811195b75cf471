package org.baton.gateway;

import org.baton.gateway.cli.BatonCommand;

/** The entry point of the jar. */
public final class Baton {
    private Baton() {}

    public static void main(String[] args) {
        System.exit(BatonCommand.commandLine().execute(args));
    }
}
