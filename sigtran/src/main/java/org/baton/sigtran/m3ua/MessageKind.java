package org.baton.sigtran.m3ua;

/** The message classes and types of RFC 4666 3.1.2. */
public enum MessageKind {
    ERR(0, 0),
    NTFY(0, 1),
    DATA(1, 1),
    DUNA(2, 1),
    DAVA(2, 2),
    DAUD(2, 3),
    SCON(2, 4),
    DUPU(2, 5),
    DRST(2, 6),
    ASPUP(3, 1),
    ASPDN(3, 2),
    BEAT(3, 3),
    ASPUP_ACK(3, 4),
    ASPDN_ACK(3, 5),
    BEAT_ACK(3, 6),
    ASPAC(4, 1),
    ASPIA(4, 2),
    ASPAC_ACK(4, 3),
    ASPIA_ACK(4, 4),
    REG_REQ(9, 1),
    REG_RSP(9, 2),
    DEREG_REQ(9, 3),
    DEREG_RSP(9, 4),
    /** Any other class or type; the message keeps the numbers. */
    UNKNOWN(-1, -1);

    private static final MessageKind[] ALL = values();

    final int messageClass;
    final int messageType;

    MessageKind(int messageClass, int messageType) {
        this.messageClass = messageClass;
        this.messageType = messageType;
    }

    static MessageKind of(int messageClass, int messageType) {
        for (MessageKind kind : ALL) {
            if (kind.messageClass == messageClass && kind.messageType == messageType) {
                return kind;
            }
        }
        return UNKNOWN;
    }
}
