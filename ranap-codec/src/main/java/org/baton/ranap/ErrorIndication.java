package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** ERROR INDICATION (TS 25.413 9.1.41). */
public record ErrorIndication(Criticality criticality, Elements elements) implements RanapMessage {
    /** The value of Criticality Diagnostics that names a message by its procedure (TS 25.413 10.3.4.1). */
    public static Octets diagnosticsFor(RanapMessage message) {
        PerWriter out = new PerWriter(3);
        out.bits(0b0_11100, 6); // no addition, and the first three of five optional fields
        out.aligned(message.procedureCode(), 8);
        out.bits(message.kind().ordinal(), 2);
        message.criticality().write(out);
        return out.finish();
    }

    @Override
    public MessageType type() {
        return MessageType.ERROR_INDICATION;
    }

    public @Nullable Cause cause() {
        return elements.get(RanapIe.CAUSE);
    }

    public @Nullable CnDomain cnDomain() {
        return elements.get(RanapIe.CN_DOMAIN_INDICATOR);
    }

    public @Nullable GlobalRncId globalRncId() {
        return elements.get(RanapIe.GLOBAL_RNC_ID);
    }

    public @Nullable GlobalCnId globalCnId() {
        return elements.get(RanapIe.GLOBAL_CN_ID);
    }

    public @Nullable Integer extendedRncId() {
        return elements.get(RanapIe.EXTENDED_RNC_ID);
    }
}
