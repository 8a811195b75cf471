package org.baton.sigtran.pcap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.BitSet;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.ipa.IpaFrame;
import org.baton.sigtran.mtp.Transfer;

/** Takes a packet through its link and IP layers, to SCTP or TCP. */
final class Dissector {
    // The LINKTYPE_ values of tcpdump.org.
    private static final int NULL = 0;
    private static final int ETHERNET = 1;
    private static final int RAW = 101;
    private static final int LOOP = 108;
    private static final int LINUX_SLL = 113;
    private static final int IPV4 = 228;
    private static final int IPV6 = 229;
    private static final int UPPER_PDU = 252;
    private static final int LINUX_SLL2 = 276;

    // The tags of Wireshark's exported PDUs.
    private static final int END_OF_TAGS = 0;
    private static final int DISSECTOR_NAME = 12;
    private static final int SS7_OPC = 28;
    private static final int SS7_DPC = 29;

    // IP protocol numbers.
    private static final int HOP_BY_HOP = 0;
    private static final int TCP = 6;
    private static final int ROUTING = 43;
    private static final int FRAGMENT = 44;
    private static final int DESTINATION_OPTIONS = 60;
    private static final int SCTP = 132;

    private final Findings findings;
    private final SctpFlows sctp;
    private final TcpFlows tcp;
    private final BitSet unknownLinkTypes = new BitSet();

    Dissector(Findings findings) {
        this.findings = findings;
        sctp = new SctpFlows(findings);
        tcp = new TcpFlows(findings);
    }

    void read(CaptureFile.Frame frame) {
        try {
            link(frame.packet(), frame.linkType(), new OctetReader("Packet", frame.data()));
        } catch (DecodeException e) {
            findings.fault(frame.packet(), Kind.MALFORMED, String.valueOf(e.getMessage()));
        }
    }

    void finish() {
        sctp.finish();
        tcp.finish();
    }

    private void link(Packet packet, int linkType, OctetReader in) {
        switch (linkType) {
            case RAW, IPV4, IPV6 -> ip(packet, in);
            case NULL, LOOP -> {
                in.skip(4);
                ip(packet, in);
            }
            case ETHERNET, LINUX_SLL -> {
                in.skip(linkType == ETHERNET ? 12 : 14);
                etherType(packet, in.u16(), in);
            }
            case LINUX_SLL2 -> {
                int type = in.u16();
                in.skip(18);
                etherType(packet, type, in);
            }
            case UPPER_PDU -> exported(packet, in);
            default -> {
                if (!unknownLinkTypes.get(linkType)) {
                    unknownLinkTypes.set(linkType);
                    findings.fault(packet, Kind.UNEXPECTED, "packets of link type " + linkType + " are not read");
                }
            }
        }
    }

    private void etherType(Packet packet, int outer, OctetReader in) {
        int type = outer;
        while (type == 0x8100 || type == 0x88A8 || type == 0x9100) { // VLAN tags
            in.skip(2);
            type = in.u16();
        }
        if (type == 0x0800 || type == 0x86DD) {
            ip(packet, in);
        }
    }

    private void exported(Packet packet, OctetReader in) {
        String name = "";
        int opc = 0;
        int dpc = 0;
        int tag;
        do {
            tag = in.u16();
            OctetReader value = in.window(in.u16());
            switch (tag) {
                case DISSECTOR_NAME -> name = new String(value.rest().toByteArray(), US_ASCII).trim();
                case SS7_OPC -> opc = value.u32();
                case SS7_DPC -> dpc = value.u32();
                default -> {}
            }
        } while (tag != END_OF_TAGS);
        switch (name) {
            case "m3ua" -> findings.m3ua(packet, in.rest());
            case "sccp" -> findings.add(packet, new Transfer(opc, dpc, Transfer.SCCP, 0, in.rest()));
            case "gsm_ipa" -> {
                IpaFrame frame = IpaFrame.decode(in.rest());
                if (frame.protocol() == IpaFrame.SCCP) {
                    findings.add(packet, new Transfer(opc, dpc, Transfer.SCCP, 0, frame.payload()));
                }
            }
            case "ip", "ipv6" -> ip(packet, in);
            default -> {}
        }
    }

    private void ip(Packet packet, OctetReader in) {
        if (in.peek() >> 4 == 4) {
            ipv4(packet, in);
        } else if (in.peek() >> 4 == 6) {
            ipv6(packet, in);
        }
    }

    private void ipv4(Packet packet, OctetReader in) {
        int headerLength = 4 * (in.u8() & 0x0F);
        in.skip(1);
        int totalLength = in.u16();
        in.skip(2);
        boolean fragment = (in.u16() & 0x3FFF) != 0;
        in.skip(1);
        int protocol = in.u8();
        in.skip(2);
        Octets addresses = in.octets(8);
        in.skip(headerLength - 20);
        // Segmentation offload leaves the length at 0.
        int length = totalLength == 0 ? in.remaining() : totalLength - headerLength;
        transport(packet, protocol, fragment, addresses, in, length);
    }

    private void ipv6(Packet packet, OctetReader in) {
        in.skip(4);
        int length = in.u16();
        int protocol = in.u8();
        in.skip(1);
        Octets addresses = in.octets(32);
        int end = in.position() + (length == 0 ? in.remaining() : length);
        boolean fragment = false;
        while (!fragment
                && (protocol == HOP_BY_HOP
                        || protocol == ROUTING
                        || protocol == DESTINATION_OPTIONS
                        || protocol == FRAGMENT)) {
            fragment = protocol == FRAGMENT;
            protocol = in.u8();
            in.skip(6 + 8 * in.u8());
        }
        transport(packet, protocol, fragment, addresses, in, end - in.position());
    }

    private void transport(
            Packet packet, int protocol, boolean fragment, Octets addresses, OctetReader in, int length) {
        if (protocol != SCTP && protocol != TCP) {
            return;
        }
        if (fragment) {
            findings.fault(packet, Kind.UNEXPECTED, "IP fragments are not put together");
        } else if (length > in.remaining()) {
            findings.fault(
                    packet, Kind.MALFORMED, "only " + in.remaining() + " of " + length + " octets were captured");
        } else if (protocol == SCTP) {
            sctp.read(packet, in.window(length));
        } else {
            tcp.read(packet, addresses, in.window(length));
        }
    }
}
