package org.baton.sigtran.link;

import io.netty.buffer.ByteBuf;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.baton.base.Octets;
import org.baton.sigtran.Faults;
import org.baton.sigtran.ipa.IpaFrame;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.jspecify.annotations.Nullable;

/** Cuts a TCP stream into M3UA messages or IPA frames, and joins a turn's output into one write. */
final class TcpWire extends ChannelWire {
    /** Of up to 64 KiB each. */
    private static final int READS_PER_TURN = 4;

    private final boolean ipa;
    private final byte[] header;
    private final ByteBuffer fields;
    /** The header, until it is whole and its length has been checked; then the whole frame. */
    private byte[] target;

    private int filled;
    private @Nullable ByteBuf batch;

    TcpWire(EventLoop loop, Link link, Channel channel) {
        super(loop, link, channel, new AdaptiveRecvByteBufAllocator().maxMessagesPerRead(READS_PER_TURN));
        ipa = link.settings.protocol() == Protocol.IPA;
        header = new byte[ipa ? IpaFrame.HEADER_LENGTH : M3uaCodec.HEADER_LENGTH];
        fields = ByteBuffer.wrap(header);
        target = header;
    }

    @Override
    void read(Object message) {
        ByteBuf in = (ByteBuf) message;
        try {
            while (in.isReadable() && !isClosing()) {
                int count = Math.min(in.readableBytes(), target.length - filled);
                in.readBytes(target, filled, count);
                filled += count;
                if (target == header && filled == header.length) {
                    onHeader();
                }
                if (target != header && filled == target.length) {
                    byte[] frame = target;
                    target = header;
                    filled = 0;
                    deliver(frame);
                }
            }
        } finally {
            in.release();
        }
    }

    private void onHeader() {
        long length = ipa ? header.length + fields.getChar(0) : Integer.toUnsignedLong(fields.getInt(4));
        if (length >= header.length && length <= messageLimit) {
            target = Arrays.copyOf(header, (int) length);
            return;
        }
        // Nothing else marks where the next message begins, so the stream cannot go on.
        String reason = "a message's length is " + length + ", not from " + header.length + " to " + messageLimit;
        unreadable(length > messageLimit ? Faults.Kind.LIMIT : Faults.Kind.MALFORMED, reason);
        end(reason);
    }

    @Override
    void write(Octets frame, int stream) {
        if (batch == null) {
            batch = channel.alloc().ioBuffer(Math.max(frame.length(), 512));
        }
        copy(frame, batch);
    }

    @Override
    int heldBack() {
        return batch == null ? 0 : batch.readableBytes();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A void promise sends a failure to exceptionCaught.
    void handOver() {
        ByteBuf out = batch;
        batch = null;
        if (out != null) {
            channel.write(out, channel.voidPromise());
        }
    }

    @Override
    public int streams() {
        return 1;
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        if (filled > 0) {
            unreadable(Faults.Kind.MALFORMED, "the connection ended " + filled + " octets into a message");
        }
        super.channelInactive(context);
        if (batch != null) {
            batch.release();
            batch = null;
        }
    }
}
