package org.baton.gateway.cluster;

import java.net.BindException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.baton.base.Octets;
import org.baton.gateway.config.ClusterSettings;
import org.baton.gateway.node.NodeSettings;
import org.baton.gateway.node.Slicing;
import org.baton.rules.Rulebook;
import org.springframework.core.NestedExceptionUtils;

/** A {@link ClusterNode} on Hazelcast. It is made on the event loop; its methods are for any other thread. */
public final class Cluster {
    private final ClusterSettings settings;
    private final Host host;
    private final HazelcastGrid grid;
    private final ClusterNode node;
    private volatile UnaryOperator<Octets> answerer = question -> Octets.EMPTY;

    /** Opens no socket yet. */
    public Cluster(String name, NodeSettings whole, ClusterSettings settings, Rulebook rulebook, Host host) {
        this.settings = settings;
        this.host = host;
        grid = new HazelcastGrid(settings, new Slicing(whole, settings.slices()).layout());
        node = new ClusterNode(name, whole, settings, rulebook, host, grid);
    }

    /** What belongs to the event loop. */
    public ClusterNode node() {
        return node;
    }

    /**
     * Joins whichever members are up, and does not wait for a majority.
     *
     * @throws IllegalStateException if it cannot, with the reason in words
     */
    public void join() {
        host.loop()
                .execute(() -> host.log()
                        .accept("Looking for the other nodes; " + (settings.size() / 2 + 1) + " of " + settings.size()
                                + " must be up, with the same secret"));
        try {
            grid.join(new HazelcastGrid.Listener(
                    this::onBatch,
                    question -> answerer.apply(question),
                    () -> host.loop().execute(node::onCopiesLost)));
        } catch (RuntimeException e) {
            Throwable root = NestedExceptionUtils.getMostSpecificCause(e);
            String reason = root instanceof BindException
                    ? "cannot listen on " + settings.address().getHostAddress() + " port " + settings.port() + ": "
                            + root.getMessage() + "; change cluster.address or cluster.port"
                    : "cannot join: " + root.getMessage()
                            + (root == e ? "" : " Check that cluster.slices is the same on every node.");
            throw new IllegalStateException("cluster: " + reason, e);
        }
    }

    /** The sender waits until the loop has dealt with its batch, so a busy node slows it down. */
    private void onBatch(Octets batch) {
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        host.loop().execute(() -> {
            try {
                node.onBatch(batch);
            } finally {
                taken.complete(true);
            }
        });
        taken.join();
    }

    /** Sets who answers the questions of other nodes. It may wait. */
    public void answerWith(UnaryOperator<Octets> next) {
        answerer = next;
    }

    /** The answer is empty if that node has nobody to answer. */
    public CompletableFuture<Octets> ask(UUID whom, Octets question) {
        return grid.ask(whom, question);
    }

    /** @param gently first hands the copies that this node keeps to the others */
    public void leave(boolean gently) {
        grid.leave(gently);
    }

    HazelcastGrid grid() {
        return grid;
    }
}
