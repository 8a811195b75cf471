package org.baton.ranap;

/**
 * How a RAB competes for resources (TS 25.413 9.2.1.3).
 *
 * @param priorityLevel from 1, the highest, to 14; 15 means no priority
 */
public record AllocationOrRetentionPriority(
        int priorityLevel,
        boolean mayTriggerPreemption,
        boolean preemptable,
        boolean queuingAllowed,
        Extensions extensions) {

    public AllocationOrRetentionPriority(
            int priorityLevel, boolean mayTriggerPreemption, boolean preemptable, boolean queuingAllowed) {
        this(priorityLevel, mayTriggerPreemption, preemptable, queuingAllowed, Extensions.NONE);
    }

    static AllocationOrRetentionPriority read(PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new AllocationOrRetentionPriority(
                in.integer(0, 15), in.bit(), in.bit(), in.bit(), Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(extensions.hasElements());
        out.integer(priorityLevel, 0, 15);
        out.bit(mayTriggerPreemption);
        out.bit(preemptable);
        out.bit(queuingAllowed);
        extensions.write(out);
    }
}
