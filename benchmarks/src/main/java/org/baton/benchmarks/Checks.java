package org.baton.benchmarks;

/** Prints each verdict, and remembers whether all held. */
final class Checks {
    private boolean failed;

    @SuppressWarnings("AnnotateFormatMethod")
    void that(boolean holds, String format, Object... values) {
        failed |= !holds;
        Benchmarks.say((holds ? "  ok      " : "  FAILED  ") + format, values);
    }

    int status() {
        return failed ? 1 : 0;
    }
}
