package org.baton.sigtran.isup;

/** Q.763 table 4, with the layout of each message. */
public enum MessageType {
    IAM(0x01, 5, true, true),
    ACM(0x06, 2, false, true),
    CON(0x07, 2, false, true),
    ANM(0x09, 0, false, true),
    REL(0x0C, 0, true, true),
    RLC(0x10, 0, false, true),
    RSC(0x12, 0, false, false),
    BLO(0x13, 0, false, false),
    UBL(0x14, 0, false, false),
    BLA(0x15, 0, false, false),
    UBA(0x16, 0, false, false),
    GRS(0x17, 0, true, false),
    GRA(0x29, 0, true, false),
    CPG(0x2C, 1, false, true);

    final int code;
    final int fixedOctets;
    final boolean hasVariablePart;
    final boolean hasOptionalPart;

    MessageType(int code, int fixedOctets, boolean hasVariablePart, boolean hasOptionalPart) {
        this.code = code;
        this.fixedOctets = fixedOctets;
        this.hasVariablePart = hasVariablePart;
        this.hasOptionalPart = hasOptionalPart;
    }
}
