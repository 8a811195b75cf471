package org.baton.ranap;

/** Whether the RNC counts the packet data that it could not deliver (TS 25.413 9.2.1.17). */
public enum DataVolumeReporting {
    DO_REPORT,
    DO_NOT_REPORT;

    static final Enumerated<DataVolumeReporting> CODEC = Enumerated.closed(values());
}
