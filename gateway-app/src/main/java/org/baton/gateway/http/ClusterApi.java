package org.baton.gateway.http;

import java.util.Comparator;
import java.util.List;
import org.baton.gateway.Gateway;
import org.baton.gateway.cluster.Cluster;
import org.baton.gateway.cluster.ClusterStatus;
import org.baton.handover.Peer;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The nodes of a cluster. */
@RestController
@RequestMapping("/api/v1/cluster")
final class ClusterApi {
    enum State {
        SERVING,
        DRAINING,
        NO_MAJORITY
    }

    record ClusterView(
            @Described("How many nodes there are when all are up.")
            int size,

            int majority,
            int slices,

            @Described("The slices that no node serves just now.")
            int unserved,

            int calls,
            List<NodeView> nodes) {}

    record NodeView(
            String name,

            @Described("Whether it is the node that was asked.")
            boolean self,

            State state,
            List<Integer> slices,
            int calls,

            @Described("The peers whose point codes its own links reach.")
            List<String> peers) {}

    private final Gateway gateway;

    ClusterApi(Gateway gateway) {
        this.gateway = gateway;
    }

    @GetMapping
    @Described("The nodes that this one hears, with what each holds. A single node has no cluster.")
    ClusterView cluster() {
        Cluster cluster =
                gateway.cluster().orElseThrow(() -> Problems.missing("cluster: this gateway is a single node"));
        ClusterStatus status = gateway.ask(parts -> cluster.node().status());
        List<NodeView> nodes = status.nodes().stream()
                .map(node -> view(node, node == status.nodes().get(0)))
                .sorted(Comparator.comparing(NodeView::name))
                .toList();
        int calls = nodes.stream().mapToInt(NodeView::calls).sum();
        return new ClusterView(status.size(), status.majority(), status.slices(), status.unserved(), calls, nodes);
    }

    private NodeView view(ClusterStatus.Node node, boolean self) {
        State state = !node.inMajority() ? State.NO_MAJORITY : node.draining() ? State.DRAINING : State.SERVING;
        List<String> peers = gateway.configuration().node().peers().stream()
                .filter(peer -> node.reached().contains(peer.pointCode()))
                .map(Peer::name)
                .toList();
        return new NodeView(node.name(), self, state, node.slices(), node.calls(), peers);
    }
}
