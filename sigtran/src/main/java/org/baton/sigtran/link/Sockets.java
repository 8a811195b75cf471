package org.baton.sigtran.link;

import com.sun.nio.sctp.SctpStandardSocketOptions.InitMaxStreams;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.sctp.SctpChannel;
import io.netty.channel.sctp.SctpChannelOption;
import io.netty.channel.sctp.SctpServerChannel;
import io.netty.channel.sctp.nio.NioSctpChannel;
import io.netty.channel.sctp.nio.NioSctpServerChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** How a link's sockets are made, for each transport. */
final class Sockets {
    /** Stream 0, and one for each ITU SLS. */
    private static final int STREAMS = 17;

    /** A look-up may block for long. Idle threads end by themselves. */
    private static final Executor RESOLVER = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "link-resolver");
        thread.setDaemon(true);
        return thread;
    });

    private Sockets() {}

    /** Why this host cannot do SCTP and what to do about it, or null if it can. */
    static @Nullable String sctpProblem() {
        try {
            com.sun.nio.sctp.SctpChannel.open().close();
            return null;
        } catch (IOException | UnsupportedOperationException | LinkageError e) {
            return "SCTP is not available on this host (" + describe(e) + "). On Linux, install libsctp1 (or"
                    + " lksctp-tools) and run 'modprobe sctp'; otherwise set the link's transport to tcp";
        }
    }

    static ServerBootstrap server(EventLoop loop, Link link) {
        ServerBootstrap bootstrap = new ServerBootstrap().group(loop.netty).childHandler(wiring(loop, link));
        if (link.settings.transport() == Transport.TCP) {
            return bootstrap.channel(NioServerSocketChannel.class).childOption(ChannelOption.TCP_NODELAY, true);
        }
        return bootstrap
                .channel(NioSctpServerChannel.class)
                .option(SctpChannelOption.SCTP_INIT_MAXSTREAMS, InitMaxStreams.create(0, STREAMS))
                .childOption(SctpChannelOption.SCTP_NODELAY, true);
    }

    static Bootstrap client(EventLoop loop, Link link) {
        int timeout =
                (int) Math.min(Integer.MAX_VALUE, link.settings.timers().setup().toMillis());
        Bootstrap bootstrap = new Bootstrap()
                .group(loop.netty)
                .handler(wiring(loop, link))
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, timeout);
        if (link.settings.transport() == Transport.TCP) {
            return bootstrap
                    .channel(NioSocketChannel.class)
                    .option(ChannelOption.TCP_NODELAY, true)
                    .option(ChannelOption.SO_REUSEADDR, true);
        }
        return bootstrap
                .channel(NioSctpChannel.class)
                .option(SctpChannelOption.SCTP_INIT_MAXSTREAMS, InitMaxStreams.create(0, STREAMS))
                .option(SctpChannelOption.SCTP_NODELAY, true);
    }

    /** Binds a channel to a port on each address, if there are any. */
    static CompletableFuture<Channel> bind(Channel channel, List<InetAddress> addresses, int port) {
        if (addresses.isEmpty()) {
            return CompletableFuture.completedFuture(channel);
        }
        CompletableFuture<Channel> bound = when(channel.bind(new InetSocketAddress(addresses.get(0), port)));
        for (InetAddress more : addresses.subList(1, addresses.size())) {
            bound = bound.thenCompose(same -> when(
                    same instanceof SctpServerChannel server
                            ? server.bindAddress(more)
                            : ((SctpChannel) same).bindAddress(more)));
        }
        return bound;
    }

    /** Looks names up afresh, off the loop. */
    static CompletableFuture<List<InetAddress>> resolve(List<String> hosts) {
        return CompletableFuture.supplyAsync(
                () -> {
                    List<InetAddress> addresses = new ArrayList<>();
                    for (String host : hosts) {
                        try {
                            addresses.add(InetAddress.getByName(host));
                        } catch (UnknownHostException e) {
                            throw new CompletionException(new IOException("the host " + host + " is not known", e));
                        }
                    }
                    return addresses;
                },
                RESOLVER);
    }

    static CompletableFuture<Channel> when(ChannelFuture operation) {
        CompletableFuture<Channel> result = new CompletableFuture<>();
        onDone(operation, () -> {
            if (operation.isSuccess()) {
                result.complete(operation.channel());
            } else {
                result.completeExceptionally(operation.cause());
            }
        });
        return result;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It is the same future.
    static void onDone(ChannelFuture operation, Runnable action) {
        operation.addListener(done -> action.run());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing can be done about a failure to close.
    static void close(@Nullable Channel channel) {
        if (channel != null && channel.isOpen()) {
            channel.close();
        }
    }

    static String describe(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        return cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
    }

    private static ChannelHandler wiring(EventLoop loop, Link link) {
        return new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel channel) {
                loop.channels.add(channel);
                boolean tcp = link.settings.transport() == Transport.TCP;
                channel.pipeline().addLast(tcp ? new TcpWire(loop, link, channel) : new SctpWire(loop, link, channel));
            }
        };
    }
}
