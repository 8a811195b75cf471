package org.baton.sigtran.link;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.baton.base.Timer;
import org.jspecify.annotations.Nullable;

/** Keeps a connecting link connected. It tries the remote addresses in turn; SCTP learns the others from the peer. */
final class Dialer implements Endpoint {
    private final EventLoop loop;
    private final Link link;
    private final LinkSettings settings;
    private final Timer retry;
    private Duration backOff;
    private int nextHost;
    private boolean stopped;
    /** The channel of an attempt that is under way. */
    private @Nullable Channel connecting;

    Dialer(EventLoop loop, Link link) {
        this.loop = loop;
        this.link = link;
        settings = link.settings;
        retry = loop.timers().timer(this::attempt);
        backOff = settings.timers().reconnectMin();
    }

    @Override
    public CompletableFuture<?> start() {
        attempt();
        return CompletableFuture.completedFuture(this);
    }

    @Override
    public void stop() {
        stopped = true;
        retry.stop();
        if (link.associations.isEmpty()) {
            Sockets.close(connecting);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage takes both outcomes.
    private void attempt() {
        if (!link.wantsConnections()) {
            retry.start(settings.timers().reconnectMin());
            return;
        }
        String host = settings.remoteAddresses().get(nextHost);
        nextHost = (nextHost + 1) % settings.remoteAddresses().size();
        List<String> hosts = new ArrayList<>(settings.localAddresses());
        hosts.add(0, host);
        long activations = link.activations;
        Sockets.resolve(hosts)
                .thenComposeAsync(found -> connect(found.get(0), found.subList(1, found.size())), loop)
                .thenCompose(channel -> Sockets.when(channel.closeFuture()))
                .whenComplete((closed, failure) -> loop.execute(() -> onEnd(host, activations, failure)));
    }

    private CompletableFuture<Channel> connect(InetAddress remote, List<InetAddress> configured) {
        if (stopped) {
            return CompletableFuture.failedFuture(new IOException("it was stopped"));
        }
        List<InetAddress> local = configured.isEmpty() ? localFor(remote) : configured;
        ChannelFuture registered = Sockets.client(loop, link).register();
        connecting = registered.channel();
        return Sockets.when(registered)
                .thenCompose(channel -> Sockets.bind(channel, local, settings.localPort()))
                .thenCompose(
                        channel -> Sockets.when(channel.connect(new InetSocketAddress(remote, settings.remotePort()))));
    }

    /** An unbound SCTP socket would offer every address of the host, even to a peer on loopback. */
    private List<InetAddress> localFor(InetAddress remote) {
        if (remote.isLoopbackAddress()) {
            return List.of(remote.getAddress().length == 4 ? InetAddress.getLoopbackAddress() : remote);
        }
        return settings.localPort() == 0 ? List.of() : List.of(new InetSocketAddress(0).getAddress());
    }

    private void onEnd(String host, long activationsBefore, @Nullable Throwable failure) {
        Sockets.close(connecting);
        connecting = null;
        if (stopped) {
            return;
        }
        if (failure != null) {
            link.announce(
                    "cannot connect to " + host + " port " + settings.remotePort() + ": " + Sockets.describe(failure));
        }
        // Only a link that came into service starts afresh: a peer that accepts and then refuses is not hammered.
        if (link.activations != activationsBefore) {
            backOff = settings.timers().reconnectMin();
        }
        retry.start(backOff);
        Duration doubled = backOff.multipliedBy(2);
        backOff = doubled.compareTo(settings.timers().reconnectMax()) < 0
                ? doubled
                : settings.timers().reconnectMax();
    }
}
