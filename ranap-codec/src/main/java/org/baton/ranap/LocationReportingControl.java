package org.baton.ranap;

/** LOCATION REPORTING CONTROL (TS 25.413 9.1.29). */
public record LocationReportingControl(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.LOCATION_REPORTING_CONTROL;
    }

    public RequestType requestType() {
        return elements.require(RanapIe.REQUEST_TYPE);
    }
}
