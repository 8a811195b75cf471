package org.baton.sigtran.link;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.MaxMessagesRecvByteBufAllocator;
import io.netty.channel.WriteBufferWaterMark;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.baton.base.Octets;
import org.baton.sigtran.Faults;
import org.jspecify.annotations.Nullable;

/** Joins a Netty channel to an association: the bounded queue, the flush at the turn's end, and the closing. */
abstract class ChannelWire extends ChannelInboundHandlerAdapter implements Wire {
    /** Kept past the queue's limit, so that heartbeats and acknowledgements pass when traffic cannot. */
    private static final int MANAGEMENT_ROOM = 128 << 10;

    /** A turn that writes this much flushes early, so that the limit measures the peer and not the turn. */
    private static final int BATCH_OCTETS = 32 << 10;

    final Channel channel;
    final int messageLimit;
    private final EventLoop loop;
    private final Link link;
    private final int capacity;
    private final int readsPerTurn;
    private InetSocketAddress remote = new InetSocketAddress(0);
    private @Nullable Association association;
    private String ending = "the peer closed the connection";
    private boolean closing;
    private boolean flushDue;
    private int batched;
    private int reads;

    ChannelWire(EventLoop loop, Link link, Channel channel, MaxMessagesRecvByteBufAllocator reading) {
        this.loop = loop;
        this.link = link;
        this.channel = channel;
        messageLimit = link.settings.limits().messageOctets();
        capacity = link.settings.limits().sendQueueOctets() + MANAGEMENT_ROOM;
        readsPerTurn = reading.maxMessagesPerRead();
        channel.config().setRecvByteBufAllocator(reading);
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(capacity, capacity));
    }

    /** Takes what the channel read, and releases it. */
    abstract void read(Object message);

    abstract void write(Octets frame, int stream);

    /** Octets that {@link #write} has not given to the channel yet. */
    abstract int heldBack();

    /** Gives the channel what was held back. */
    abstract void handOver();

    @Override
    public void channelActive(ChannelHandlerContext context) {
        if (channel.remoteAddress() instanceof InetSocketAddress address) {
            remote = address;
            loop.run(() -> association = link.open(this));
        } else {
            close();
        }
    }

    @Override
    public final void channelRead(ChannelHandlerContext context, Object message) {
        loop.turn();
        reads++;
        read(message);
    }

    @Override
    public final void channelReadComplete(ChannelHandlerContext context) {
        loop.onRead(reads < readsPerTurn);
        reads = 0;
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        closing = true;
        loop.run(() -> end(loop.isClosed() ? "the event loop has closed" : ending));
    }

    /** This can be called from within a write, so the association hears of it later, when the channel is inactive. */
    @Override
    public final void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (!(cause instanceof IOException)) {
            loop.report(cause);
        }
        abort(Sockets.describe(cause));
    }

    final void deliver(byte[] frame) {
        try {
            if (association != null) {
                association.receive(Octets.wrap(frame));
            }
        } catch (RuntimeException e) {
            loop.report(e);
        }
    }

    final void unreadable(Faults.Kind kind, String reason) {
        if (association != null && !closing) {
            association.unreadable(kind, reason);
        }
    }

    final void end(String reason) {
        if (association != null) {
            association.close(reason);
        }
    }

    final boolean isClosing() {
        return closing;
    }

    final void copy(Octets frame, ByteBuf target) {
        byte[] bytes = frame.length() <= loop.scratch.length ? loop.scratch : new byte[frame.length()];
        frame.copyTo(bytes, 0);
        target.writeBytes(bytes, 0, frame.length());
    }

    @Override
    public final InetSocketAddress remote() {
        return remote;
    }

    @Override
    public final boolean offer(Octets frame, int stream) {
        boolean fits = !closing && queuedOctets() + frame.length() <= capacity - MANAGEMENT_ROOM;
        if (fits) {
            queue(frame, stream);
        }
        return fits;
    }

    @Override
    public final void send(Octets frame) {
        if (closing) {
            return;
        }
        if (queuedOctets() + frame.length() <= capacity) {
            queue(frame, 0);
        } else if (channel.isActive()) {
            link.report(Faults.Kind.LIMIT, remote + " has stopped reading");
            abort("it has stopped reading");
        }
    }

    @Override
    public final long queuedOctets() {
        return Math.max(0, capacity - channel.bytesBeforeUnwritable()) + heldBack();
    }

    @Override
    public final void close() {
        if (!closing) {
            flush();
            abort(ending);
        }
    }

    final void abort(String reason) {
        if (!closing) {
            closing = true;
            ending = reason;
            Sockets.close(channel);
        }
    }

    final void endTurn() {
        flushDue = false;
        if (!closing) {
            flush();
        }
    }

    private void queue(Octets frame, int stream) {
        write(frame, stream);
        batched += frame.length();
        if (batched >= Math.min(BATCH_OCTETS, (capacity - MANAGEMENT_ROOM) / 4)) {
            flush();
        } else if (!flushDue) {
            flushDue = true;
            loop.flushLater(this);
        }
    }

    private void flush() {
        batched = 0;
        handOver();
        channel.flush();
    }
}
