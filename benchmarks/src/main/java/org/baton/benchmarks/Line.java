package org.baton.benchmarks;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.function.Consumer;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;

/** One ASP's TCP connection to a port on loopback. It never blocks: what the other end does not read waits here. */
final class Line implements AutoCloseable {
    private static final int CHUNK = 256 << 10;

    // The class and the type of an M3UA message (RFC 4666 3.1.2).
    private static final int DATA = 0x0101;
    private static final int BEAT = 0x0303;
    private static final int BEAT_ACK = 0x0306;
    private static final int ASP_UP_ACK = 0x0304;
    private static final int ASP_ACTIVE_ACK = 0x0403;

    private final int pointCode;
    private final SocketChannel socket;
    private final SelectionKey key;
    private final Consumer<Frame> user;
    private final ByteBuffer in = ByteBuffer.allocateDirect(CHUNK);
    private final Frame frame = new Frame(in);
    private ByteBuffer out = ByteBuffer.allocateDirect(CHUNK);
    private int written;
    private boolean active;

    /** The RANAP procedure of a message whose further segments are to come; else -1. */
    int segmented = -1;

    Line(Selector selector, int localPort, int port, int pointCode, Consumer<Frame> user) throws IOException {
        this.pointCode = pointCode;
        this.user = user;
        socket = SocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), localPort));
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
        key = socket.register(selector, SelectionKey.OP_READ, this);
    }

    void activate() {
        manage(MessageKind.ASPUP, Parameter.ASP_IDENTIFIER);
    }

    boolean isActive() {
        return active;
    }

    void stopReading() {
        key.interestOps(0);
    }

    /** Octets that the socket has not taken. */
    int backlog() {
        return out.position() - written;
    }

    /** Queues a frame, and says where it lies until the next one is queued. */
    int append(byte[] octets) {
        if (out.remaining() < octets.length) {
            out.flip().position(written);
            out = written > out.capacity() / 2
                    ? out.compact()
                    : ByteBuffer.allocateDirect(2 * out.capacity()).put(out);
            written = 0;
        }
        return out.put(octets).position() - octets.length;
    }

    void put24(int at, int value) {
        out.put(at, (byte) (value >> 16)).putChar(at + 1, (char) value);
    }

    void put32(int at, int value) {
        out.putInt(at, value);
    }

    void flush() throws IOException {
        if (backlog() > 0) {
            written += socket.write(out.slice(written, backlog()));
        }
        if (backlog() == 0) {
            out.clear();
            written = 0;
        }
    }

    void read() throws IOException {
        if (socket.read(in) < 0) {
            throw new EOFException("the connection of point code " + pointCode + " was closed");
        }
        int at = 0;
        while (in.position() - at >= M3uaCodec.HEADER_LENGTH && in.position() - at >= in.getInt(at + 4)) {
            int length = in.getInt(at + 4);
            switch (in.getChar(at + 2)) {
                case DATA -> user.accept(frame.at(at));
                case ASP_UP_ACK -> manage(MessageKind.ASPAC, Parameter.ROUTING_CONTEXT);
                case ASP_ACTIVE_ACK -> active = true;
                case BEAT -> {
                    byte[] answer = new byte[length];
                    in.putChar(at + 2, (char) BEAT_ACK).get(at, answer);
                    append(answer);
                }
                default -> {}
            }
            at += length;
        }
        in.flip().position(at).compact();
    }

    private void manage(MessageKind kind, int tag) {
        append(M3uaCodec.encode(M3uaMessage.of(kind, Parameter.of(tag, pointCode)))
                .toByteArray());
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
