package org.baton.gateway;

import org.baton.gateway.cli.BatonCommand;

/** The entry point of the jar. */
public final class Baton {
    private Baton() {}

    public static void main(String[] args) {
        // With less, as on two processors, Hazelcast and the JDK start a new thread for every asynchronous callback.
        int parallelism = Math.max(2, Runtime.getRuntime().availableProcessors() - 1);
        System.getProperties()
                .putIfAbsent("java.util.concurrent.ForkJoinPool.common.parallelism", Integer.toString(parallelism));
        System.exit(BatonCommand.commandLine().execute(args));
    }
}
