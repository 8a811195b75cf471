package org.baton.sigtran.link;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The socket of a listening link. */
final class Listener implements Endpoint {
    private final EventLoop loop;
    private final Link link;
    private @Nullable Channel channel;
    private boolean stopped;
    private volatile int port;

    Listener(EventLoop loop, Link link) {
        this.loop = loop;
        this.link = link;
    }

    /** 0 until bound. */
    int port() {
        return port;
    }

    @Override
    public CompletableFuture<?> start() {
        LinkSettings settings = link.settings;
        List<String> hosts = settings.localAddresses().isEmpty() ? List.of("127.0.0.1") : settings.localAddresses();
        String where = String.join(", ", hosts) + " port ";
        return Sockets.resolve(hosts).thenComposeAsync(this::bind, loop).handle((bound, failure) -> {
            if (failure != null) {
                throw new CompletionException(new IOException(
                        "link " + settings.name() + " cannot listen on " + where + settings.localPort() + ": "
                                + Sockets.describe(failure),
                        failure));
            }
            port = ((InetSocketAddress) bound.localAddress()).getPort();
            loop.execute(() -> link.announce("listening on " + where + port));
            return bound;
        });
    }

    private CompletableFuture<Channel> bind(List<InetAddress> addresses) {
        if (stopped) {
            return CompletableFuture.failedFuture(new IOException("it was stopped"));
        }
        ChannelFuture registered = Sockets.server(loop, link).register();
        channel = registered.channel();
        // As a task of its own, so that the bootstrap's task that adds the acceptor runs first.
        return Sockets.when(registered)
                .thenComposeAsync(
                        made -> {
                            loop.channels.add(made);
                            return Sockets.bind(made, addresses, link.settings.localPort());
                        },
                        loop);
    }

    @Override
    public void stop() {
        stopped = true;
        Sockets.close(channel);
    }
}
