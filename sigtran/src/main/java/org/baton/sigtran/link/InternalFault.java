package org.baton.sigtran.link;

import org.baton.sigtran.Faults;

/** Reports an exception that was caught to keep the loop and its links alive. */
final class InternalFault {
    private static final int FRAMES = 6;

    private InternalFault() {}

    static void report(Faults faults, Throwable fault) {
        StringBuilder detail = new StringBuilder(fault.toString());
        StackTraceElement[] stack = fault.getStackTrace();
        for (int i = 0; i < Math.min(FRAMES, stack.length); i++) {
            detail.append(i == 0 ? " at " : " < ").append(stack[i]);
        }
        faults.report("loop", Faults.Kind.INTERNAL, detail.toString());
    }
}
