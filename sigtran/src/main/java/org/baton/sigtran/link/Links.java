package org.baton.sigtran.link;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.baton.sigtran.Faults;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * The MTP service over a set of links on one {@link EventLoop}.
 *
 * <pre>{@code
 * LinkSettings radio = LinkSettings.listen("radio", 2905)
 *         .server(ApplicationServer.of("bss", 201).withRoutingContext(1))
 *         .build();
 * Links links = new Links(loop, List.of(radio), faults);
 * links.start(user).join();
 * }</pre>
 *
 * <p>{@link #transfer}, {@link #isAvailable} and {@link #snapshot} belong to the loop. The rest is for any thread.
 */
public final class Links implements Mtp {
    private final EventLoop loop;
    private final Router router;
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Endpoint> endpoints = new LinkedHashMap<>();
    private boolean started;
    private @Nullable CompletableFuture<Void> stopped;

    /** Opens nothing yet. */
    public Links(EventLoop loop, List<LinkSettings> settings, Faults faults) {
        this.loop = loop;
        router = new Router(faults);
        for (LinkSettings each : settings) {
            new SettingsCheck(each.name()).that(!endpoints.containsKey(each.name()), "two links have this name");
            Link link = new Link(each, router, loop.timers(), faults);
            links.add(link);
            endpoints.put(each.name(), each.listens() ? new Listener(loop, link) : new Dialer(loop, link));
        }
    }

    /**
     * Binds the listening links and begins to connect the others, without waiting for any peer. If a port cannot be
     * bound, or the host lacks SCTP, everything stops and the future fails with an {@link IOException} that says why.
     */
    public CompletableFuture<Void> start(MtpUser user) {
        return CompletableFuture.completedFuture(user).thenComposeAsync(this::open, loop);
    }

    private CompletableFuture<Void> open(MtpUser user) {
        if (started || stopped != null) {
            throw new IllegalStateException("links start only once");
        }
        started = true;
        router.user = user;
        for (Link link : links) {
            String problem = link.settings.transport() == Transport.SCTP ? Sockets.sctpProblem() : null;
            if (problem != null) {
                return CompletableFuture.failedFuture(new IOException("link " + link.settings.name() + ": " + problem));
            }
        }
        return all(endpoints.values().stream().map(Endpoint::start).toList())
                .exceptionallyCompose(failure -> stop().thenCompose(done -> CompletableFuture.failedFuture(failure)));
    }

    /** The port of a listening link that has started: of use when its settings say 0. */
    public int boundPort(String link) {
        if (endpoints.get(link) instanceof Listener listener && listener.port() != 0) {
            return listener.port();
        }
        throw new IllegalArgumentException("no link named " + link + " is listening");
    }

    /**
     * Takes every ASP out of service, or back into it. M3UA associations stay up; IPA has no such state, so its
     * connections close. It may come before {@link #start}.
     */
    public void setActive(boolean active) {
        loop.execute(() -> {
            if (stopped == null) {
                links.forEach(link -> link.setEnabled(active));
            }
        });
    }

    /** Takes every ASP down and closes every socket. It waits at most T(ack) for a peer. */
    public CompletableFuture<Void> stop() {
        return CompletableFuture.completedFuture(this).thenComposeAsync(Links::shutDown, loop);
    }

    private CompletableFuture<Void> shutDown() {
        if (stopped == null) {
            endpoints.values().forEach(Endpoint::stop);
            List<CompletableFuture<?>> endings = new ArrayList<>();
            for (Link link : links) {
                CompletableFuture<Link> ending = new CompletableFuture<>();
                endings.add(ending);
                link.stop(() -> ending.complete(link));
            }
            stopped = all(endings);
        }
        return stopped;
    }

    /** Sets the one tap, or removes it. */
    public void tap(@Nullable Tap tap) {
        router.tap = tap;
    }

    /** Sets who is told, on the loop, a link's name and each change or failure in words: for a log. */
    public void watch(@Nullable BiConsumer<String, String> watcher) {
        router.watcher = watcher;
    }

    /** How each link stands. From another thread: {@code loop.call(links::snapshot)}. */
    public List<LinkStatus> snapshot() {
        return links.stream().map(Link::status).toList();
    }

    @Override
    public boolean transfer(Transfer transfer) {
        return router.transfer(transfer);
    }

    @Override
    public boolean isAvailable(int pointCode) {
        return router.isAvailable(pointCode);
    }

    private static CompletableFuture<Void> all(List<? extends CompletableFuture<?>> futures) {
        return CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0]));
    }
}
