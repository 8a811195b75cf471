package org.baton.gateway.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.junit.jupiter.api.Test;

class PostTest {
    private static final UUID OTHER = new UUID(0, 1);

    private final Queue<Runnable> loop = new ArrayDeque<>();
    private final Timers timers = new Timers();
    private final Host host = new Host(loop::add, timers, timers::now, () -> 0, null, null, null, null, null, null);
    private final Post receiver = new Post(host, null);
    private final List<Long> received = new ArrayList<>();
    private final List<Long> batchTimes = new ArrayList<>();

    /** A post only ever sends, and this grid delivers at once. */
    private final Grid grid = (Grid) Proxy.newProxyInstance(
            Grid.class.getClassLoader(), new Class<?>[] {Grid.class}, (self, method, arguments) -> {
                batchTimes.add(timers.now());
                receiver.receive(
                        (Octets) arguments[1], (from, parcel) -> received.add(((Parcel.Diverted) parcel).stamp()));
                return CompletableFuture.completedFuture(null);
            });

    private final Post post = new Post(host, grid);

    private void runUntil(long time) {
        timers.advanceTo(time);
        while (!loop.isEmpty()) {
            loop.remove().run();
        }
    }

    @Test
    void theFirstParcelGoesAtOnceAndATrickleIsGathered() {
        for (int now = 0; now < 10; now++) {
            post.send(OTHER, new Parcel.Diverted(now));
            runUntil(now);
        }
        runUntil(10);
        runUntil(100);

        assertThat(batchTimes).containsExactly(0L, 5L, 10L);
        assertThat(received).isEqualTo(LongStream.range(0, 10).boxed().toList());
        assertThat(post.isIdle()).isTrue();
    }

    @Test
    void fullBatchesKeepNoDistance() {
        LongStream.range(0, 10_000).forEach(stamp -> post.send(OTHER, new Parcel.Diverted(stamp)));
        runUntil(0);

        assertThat(batchTimes).hasSizeGreaterThan(2).containsOnly(0L);
        assertThat(received).isEqualTo(LongStream.range(0, 10_000).boxed().toList());
    }
}
