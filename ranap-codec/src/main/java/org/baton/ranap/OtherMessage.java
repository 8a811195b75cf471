package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** A message that has no record of its own, or that belongs to a procedure of a later release. */
public record OtherMessage(PduKind kind, int procedureCode, Criticality criticality, Elements elements)
        implements RanapMessage {
    @Override
    public @Nullable MessageType type() {
        return MessageType.of(kind, procedureCode);
    }
}
