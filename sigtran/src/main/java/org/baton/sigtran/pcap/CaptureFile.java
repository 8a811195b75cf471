package org.baton.sigtran.pcap;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The records of pcap, and the blocks of pcapng, in either byte order. */
final class CaptureFile {
    record Frame(Packet packet, int linkType, Octets data) {}

    private record Interface(int linkType, BigInteger ticksPerSecond, long offsetSeconds) {}

    /** Four times what capture tools keep of a packet. */
    static final int MAX_RECORD = 1 << 20;

    private static final int MAX_INTERFACES = 4096;
    private static final int PCAP_MICROSECONDS = 0xA1B2C3D4;
    private static final int PCAP_NANOSECONDS = 0xA1B23C4D;
    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int SECTION_HEADER = 0x0A0D0D0A;
    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int IF_TSRESOL = 9;
    private static final int IF_TSOFFSET = 14;
    private static final BigInteger MILLION = BigInteger.TEN.pow(6);
    private static final BigInteger BILLION = BigInteger.TEN.pow(9);

    private final InputStream in;
    private final boolean blocks;
    private final List<Interface> interfaces = new ArrayList<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private long position;
    /** Where the record being read began. */
    private long start;

    private long packets;

    CaptureFile(BufferedInputStream in) throws IOException {
        this.in = in;
        int magic = read(4).getInt();
        blocks = magic == SECTION_HEADER;
        if (blocks) {
            readSectionHeader();
            return;
        }
        if (magic != PCAP_MICROSECONDS && magic != PCAP_NANOSECONDS) {
            order = ByteOrder.LITTLE_ENDIAN;
        }
        int ordered = order == ByteOrder.BIG_ENDIAN ? magic : Integer.reverseBytes(magic);
        if (ordered != PCAP_MICROSECONDS && ordered != PCAP_NANOSECONDS) {
            throw fault(
                    magic >>> 16 == 0x1F8B ? "the file is compressed: gunzip it first" : "not a pcap or pcapng file");
        }
        int linkType = read(20).getInt(16) & 0xFFFF;
        interfaces.add(new Interface(linkType, ordered == PCAP_NANOSECONDS ? BILLION : MILLION, 0));
    }

    @Nullable
    Frame next() throws IOException {
        Frame frame = null;
        while (frame == null && hasMore()) {
            start = position;
            frame = blocks ? readBlock() : readRecord();
        }
        return frame;
    }

    private Frame readRecord() throws IOException {
        ByteBuffer header = read(16);
        Interface only = interfaces.get(0);
        long ticks = unsigned(header.getInt(0)) * only.ticksPerSecond().longValue() + unsigned(header.getInt(4));
        return frame(only, ticks, read(unsigned(header.getInt(8))));
    }

    private @Nullable Frame readBlock() throws IOException {
        int type = read(4).getInt();
        if (type == SECTION_HEADER) {
            readSectionHeader();
            return null;
        }
        long length = blockLength(read(4).getInt(), 12);
        Frame frame = null;
        switch (type) {
            case INTERFACE_DESCRIPTION -> describeInterface(body(length, 8));
            case SIMPLE_PACKET -> {
                ByteBuffer body = body(length, 4);
                int size = (int) Math.min(unsigned(body.getInt(0)), body.limit() - 4);
                frame = frame(described(0), 0, body.slice(4, size));
            }
            case ENHANCED_PACKET, OBSOLETE_PACKET -> frame = timedPacket(type, body(length, 20));
            default -> skip(length - 12);
        }
        endBlock(length);
        return frame;
    }

    private void readSectionHeader() throws IOException {
        order = ByteOrder.BIG_ENDIAN;
        ByteBuffer header = read(8);
        order = header.getInt(4) == BYTE_ORDER_MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        if (header.order(order).getInt(4) != BYTE_ORDER_MAGIC) {
            throw fault("the section header has no byte-order mark");
        }
        long length = blockLength(header.getInt(0), 28);
        skip(length - 16);
        endBlock(length);
        interfaces.clear();
    }

    private void describeInterface(ByteBuffer body) {
        if (interfaces.size() == MAX_INTERFACES) {
            throw fault("the section has more than " + MAX_INTERFACES + " interfaces");
        }
        BigInteger ticksPerSecond = MILLION;
        long offsetSeconds = 0;
        int at = 8;
        while (at + 4 <= body.limit()) {
            int option = body.getChar(at);
            int size = body.getChar(at + 2);
            at += 4;
            if (size > body.limit() - at) {
                throw fault("an option runs past its block");
            } else if (option == IF_TSRESOL && size == 1) {
                ticksPerSecond = (body.get(at) < 0 ? BigInteger.TWO : BigInteger.TEN).pow(body.get(at) & 0x7F);
            } else if (option == IF_TSOFFSET && size == 8) {
                offsetSeconds = body.getLong(at);
            }
            at += (size + 3) & ~3;
        }
        interfaces.add(new Interface(body.getChar(0), ticksPerSecond, offsetSeconds));
    }

    private Frame timedPacket(int type, ByteBuffer body) {
        Interface source = described(type == ENHANCED_PACKET ? unsigned(body.getInt(0)) : body.getChar(0));
        long size = unsigned(body.getInt(12));
        if (size > body.limit() - 20) {
            throw fault("a packet of " + size + " octets runs past its block");
        }
        long ticks = unsigned(body.getInt(4)) << 32 | unsigned(body.getInt(8));
        return frame(source, ticks, body.slice(20, (int) size));
    }

    private Frame frame(Interface source, long ticks, ByteBuffer content) {
        byte[] data = new byte[content.remaining()];
        content.get(data);
        BigInteger[] split = BigInteger.valueOf(ticks)
                .multiply(BILLION)
                .divide(source.ticksPerSecond())
                .divideAndRemainder(BILLION);
        try {
            Instant time = Instant.ofEpochSecond(split[0].longValue(), split[1].longValue())
                    .plusSeconds(source.offsetSeconds());
            return new Frame(new Packet(++packets, start, time), source.linkType(), Octets.wrap(data));
        } catch (DateTimeException | ArithmeticException e) {
            throw fault("the packet's time is out of range");
        }
    }

    private Interface described(long id) {
        if (id >= interfaces.size()) {
            throw fault("interface " + id + " has not been described");
        }
        return interfaces.get((int) id);
    }

    private long blockLength(int field, int least) {
        if (unsigned(field) < least || field % 4 != 0) {
            throw fault("a block cannot have length " + unsigned(field));
        }
        return unsigned(field);
    }

    private ByteBuffer body(long blockLength, int least) throws IOException {
        return read(blockLength((int) blockLength, 12 + least) - 12);
    }

    private void endBlock(long length) throws IOException {
        if (unsigned(read(4).getInt()) != length) {
            throw fault("the block's two lengths differ");
        }
    }

    private boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private ByteBuffer read(long count) throws IOException {
        if (count > MAX_RECORD) {
            throw fault("a record of " + count + " octets is past the limit of " + MAX_RECORD);
        }
        byte[] bytes = in.readNBytes((int) count);
        if (bytes.length < count) {
            throw cutShort();
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(order);
    }

    private void skip(long count) throws IOException {
        try {
            in.skipNBytes(count);
        } catch (EOFException e) {
            throw cutShort();
        }
        position += count;
    }

    private DecodeException cutShort() {
        return fault(position == 0 ? "not a pcap or pcapng file" : "the file ends in the middle of a record");
    }

    private DecodeException fault(String reason) {
        boolean fits = start <= Integer.MAX_VALUE;
        return new DecodeException(
                "Capture",
                fits ? (int) start : Integer.MAX_VALUE,
                fits ? reason : reason + " (at octet " + start + ")");
    }

    private static long unsigned(int value) {
        return Integer.toUnsignedLong(value);
    }
}
