package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/** LOCATION REPORT (TS 25.413 9.1.30). */
public record LocationReport(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.LOCATION_REPORT;
    }

    public @Nullable AreaIdentity areaIdentity() {
        return elements.get(RanapIe.AREA_IDENTITY);
    }

    public @Nullable Cause cause() {
        return elements.get(RanapIe.CAUSE);
    }

    public @Nullable RequestType requestType() {
        return elements.get(RanapIe.REQUEST_TYPE);
    }
}
