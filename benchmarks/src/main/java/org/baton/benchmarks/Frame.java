package org.baton.benchmarks;

import java.nio.ByteBuffer;
import org.baton.sigtran.m3ua.Parameter;

/**
 * A view of an M3UA DATA message that finds a few fields and checks nothing. A driver must cost much less than what it
 * measures, so it decodes no more than this.
 */
final class Frame {
    // SCCP message types (Q.713 2.1).
    static final int CR = 0x01;
    static final int CC = 0x02;
    static final int RLSD = 0x04;
    static final int RLC = 0x05;
    static final int DT1 = 0x06;
    static final int UDT = 0x09;
    static final int IT = 0x10;

    // TCAP tags (Q.773 4.2).
    static final int BEGIN = 0x62;
    static final int END = 0x64;
    static final int CONTINUE = 0x65;
    static final int INVOKE = 0xA1;
    static final int RESULT = 0xA2;
    private static final int DESTINATION_ID = 0x49;
    private static final int COMPONENTS = 0x6C;

    private static final int M3UA_HEADER = 8;
    private static final int TO_USER_DATA = 16;

    private final ByteBuffer buffer;
    private int sccp;

    Frame(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    Frame at(int start) {
        int parameter = start + M3UA_HEADER;
        while (buffer.getChar(parameter) != Parameter.PROTOCOL_DATA) {
            parameter += (buffer.getChar(parameter + 2) + 3) & ~3;
        }
        sccp = parameter + TO_USER_DATA;
        return this;
    }

    int sccpType() {
        return octet(sccp);
    }

    int referenceAt() {
        return sccp + 1;
    }

    /** The first local reference. The driver takes the gateway's as its own, so there is only one to know. */
    int reference() {
        return buffer.getInt(sccp) & 0xFF_FFFF;
    }

    boolean hasMoreSegments() {
        return (octet(sccp + 4) & 1) != 0;
    }

    /** Of the RANAP message that a DT1 begins. */
    int procedure() {
        return octet(follow(sccp + 5) + 1);
    }

    int tcapType() {
        return octet(tcap());
    }

    /** Where the first transaction id stands. Both ends use four octets. */
    int firstIdAt() {
        return contents(tcap()) + 2;
    }

    int firstId() {
        return buffer.getInt(firstIdAt());
    }

    int destinationId() {
        return buffer.getInt(find(DESTINATION_ID) + 2);
    }

    /** The tag of the first component. */
    int component() {
        return octet(contents(find(COMPONENTS)));
    }

    /** Of the first component, which is an invoke with no linked id. */
    int operation() {
        return octet(after(contents(contents(find(COMPONENTS)))) + 2);
    }

    private int tcap() {
        return follow(sccp + (sccpType() == UDT ? 4 : 5));
    }

    private int follow(int pointer) {
        return pointer + octet(pointer) + 1;
    }

    private int find(int tag) {
        int element = contents(tcap());
        while (octet(element) != tag) {
            element = after(element);
        }
        return element;
    }

    // Within one SCCP message a length has one octet, or 0x81 and one.
    private int contents(int element) {
        return element + (octet(element + 1) < 0x80 ? 2 : 3);
    }

    private int after(int element) {
        int contents = contents(element);
        return contents + octet(contents - 1);
    }

    private int octet(int index) {
        return buffer.get(index) & 0xFF;
    }
}
