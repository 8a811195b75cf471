package org.baton.sigtran.sccp;

/** The causes that this SCCP sends. */
final class Causes {
    // Q.713 3.11
    static final int RELEASE_END_USER = 0x00;
    static final int RELEASE_REMOTE_PROCEDURE_ERROR = 0x04;
    static final int RELEASE_INCONSISTENT_DATA = 0x05;
    static final int RELEASE_MTP_FAILURE = 0x0A;
    static final int RELEASE_INACTIVITY = 0x0D;

    // Q.713 3.12
    static final int RETURN_NO_TRANSLATION = 0x01;
    static final int RETURN_UNEQUIPPED_USER = 0x04;
    static final int RETURN_MTP_FAILURE = 0x05;
    static final int RETURN_TRANSPORT_ERROR = 0x08;
    static final int RETURN_LOCAL_PROCESSING = 0x09;
    static final int RETURN_HOP_COUNTER = 0x0C;

    // Q.713 3.14
    static final int ERROR_UNASSIGNED_DESTINATION = 0x00;
    static final int ERROR_INCONSISTENT_SOURCE = 0x01;
    static final int ERROR_POINT_CODE_MISMATCH = 0x02;
    static final int ERROR_CLASS_MISMATCH = 0x03;

    // Q.713 3.15
    static final int REFUSAL_END_USER = 0x00;
    static final int REFUSAL_QOS_NON_TRANSIENT = 0x06;
    static final int REFUSAL_QOS_TRANSIENT = 0x07;
    static final int REFUSAL_TIMER_EXPIRED = 0x0C;
    static final int REFUSAL_UNEQUIPPED_USER = 0x13;

    private Causes() {}
}
