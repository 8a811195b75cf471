package org.baton.simulator;

import java.math.BigInteger;
import org.baton.base.Octets;

/** The radio messages that travel inside a handover. The MSCs must not open or alter them. */
final class Rrc {
    /** How many commands differ from each other. */
    static final int REFERENCES = 1 << 21;

    /** ToTargetRNC-Container (TS 25.331 11.5), holding an INTER RAT HANDOVER INFO with nothing optional. */
    private static final Octets HANDOVER_INFO = Octets.of(0x00, 0x08, 0x00);

    private BigInteger bits = BigInteger.ONE;

    private Rrc() {}

    static Octets sourceContainer(int length) {
        return HANDOVER_INFO.concat(Octets.wrap(new byte[Math.max(0, length - HANDOVER_INFO.length())]));
    }

    static Octets command(Cell cell, int reference) {
        return cell.isUmts() ? toUtran(cell, reference) : toGsm(cell, reference);
    }

    /** HANDOVER COMMAND (TS 44.018 9.1.15). The reference is spread over timeslot, carrier and handover reference. */
    private static Octets toGsm(Cell cell, int reference) {
        int beacon = cell.id() & 0x3FF;
        return new Rrc()
                .put(0x062B, 16)
                .put(beacon >> 8, 2)
                .put(cell.lac(), 6) // BSIC
                .put(beacon, 8)
                .put(1, 5) // TCH/F
                .put(reference >> 8, 3)
                .put(cell.lac(), 3) // training sequence
                .put(0, 3) // one carrier
                .put(reference >> 11, 10)
                .put(reference, 8)
                .put(0, 8) // power command
                .octets();
    }

    /** HANDOVER TO UTRAN COMMAND (TS 25.331 10.2.16a). The reference is the S-RNTI and the scrambling code. */
    private static Octets toUtran(Cell cell, int reference) {
        return new Rrc()
                .put(0b0001, 4) // release 99, with a ciphering algorithm
                .put(cell.rnc(), 12)
                .put(reference, 10)
                .put(0b110, 3) // UEA1; a predefined configuration
                .put(1, 4)
                .put(0, 1) // FDD
                .put(8, 4) // power offset
                .put(0, 6) // preamble and SRB delay
                .put(1, 1) // long scrambling code
                .put(reference >> 10, 13)
                .put(4, 3) // spreading factor 64
                .put(0, 4) // one radio link
                .put(cell.id(), 9) // primary scrambling code
                .put(0, 1)
                .put(5, 3) // spreading factor 128
                .put(10, 7)
                .put(0, 4)
                .put(10_700, 14) // UARFCN
                .put(74, 7) // 24 dBm
                .octets();
    }

    private Rrc put(int value, int width) {
        bits = bits.shiftLeft(width).or(BigInteger.valueOf(value & ((1L << width) - 1)));
        return this;
    }

    /** The leading one, which kept the zeros at the front, ends up in an octet of its own. */
    private Octets octets() {
        int padding = (8 - (bits.bitLength() - 1) % 8) % 8;
        return Octets.wrap(bits.shiftLeft(padding).toByteArray()).slice(1);
    }
}
