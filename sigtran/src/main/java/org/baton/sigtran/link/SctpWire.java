package org.baton.sigtran.link;

import com.sun.nio.sctp.AssociationChangeNotification;
import com.sun.nio.sctp.AssociationChangeNotification.AssocChangeEvent;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.sctp.SctpChannel;
import io.netty.channel.sctp.SctpMessage;
import java.util.Arrays;
import org.baton.base.Octets;
import org.baton.sigtran.Faults;
import org.baton.sigtran.m3ua.M3uaCodec;

/** Carries one M3UA message in each SCTP message. */
final class SctpWire extends ChannelWire {
    private static final byte[] NOTHING = {};
    private static final int READ_OCTETS = 2048;
    private static final int READS_PER_TURN = 256;

    private int streams = 1;
    /** Fragment interleaving is off, so the kernel gives the parts of one message together (RFC 6458 8.1.20). */
    private byte[] parts = NOTHING;

    private boolean discarding;

    SctpWire(EventLoop loop, Link link, Channel channel) {
        // Each read gives one message, so a short one does not mean that there are no more.
        super(
                loop,
                link,
                channel,
                new FixedRecvByteBufAllocator(READ_OCTETS)
                        .respectMaybeMoreData(false)
                        .maxMessagesPerRead(READS_PER_TURN));
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        var negotiated = ((SctpChannel) channel).association();
        streams = negotiated == null ? 1 : negotiated.maxOutboundStreams();
        super.channelActive(context);
    }

    @Override
    void read(Object message) {
        SctpMessage part = (SctpMessage) message;
        try {
            append(part.content());
            if (part.isComplete()) {
                byte[] frame = parts;
                parts = NOTHING;
                if (!discarding) {
                    deliver(frame);
                }
                discarding = false;
            }
        } finally {
            part.release();
        }
    }

    private void append(ByteBuf content) {
        int had = parts.length;
        if (!discarding && content.readableBytes() > messageLimit - had) {
            discarding = true;
            parts = NOTHING;
            unreadable(Faults.Kind.LIMIT, "a message is longer than " + messageLimit + " octets");
        }
        if (!discarding) {
            parts = Arrays.copyOf(parts, had + content.readableBytes());
            content.readBytes(parts, had, parts.length - had);
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        // After a restart the peer has lost its ASP's state, so both ends begin again.
        if (event instanceof AssociationChangeNotification change && change.event() != AssocChangeEvent.COMM_UP) {
            abort("SCTP reports " + change.event());
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A void promise sends a failure to exceptionCaught.
    void write(Octets frame, int stream) {
        ByteBuf content = channel.alloc().ioBuffer(frame.length());
        copy(frame, content);
        channel.write(new SctpMessage(M3uaCodec.PAYLOAD_PROTOCOL, stream, content), channel.voidPromise());
    }

    @Override
    int heldBack() {
        return 0;
    }

    @Override
    void handOver() {
        // Each message went to the channel as it was written.
    }

    @Override
    public int streams() {
        return streams;
    }
}
