package org.baton.gateway.cluster;

import com.hazelcast.cluster.Address;
import com.hazelcast.config.DiscoveryStrategyConfig;
import com.hazelcast.config.properties.PropertyDefinition;
import com.hazelcast.logging.ILogger;
import com.hazelcast.spi.discovery.AbstractDiscoveryStrategy;
import com.hazelcast.spi.discovery.DiscoveryNode;
import com.hazelcast.spi.discovery.DiscoveryStrategy;
import com.hazelcast.spi.discovery.DiscoveryStrategyFactory;
import com.hazelcast.spi.discovery.SimpleDiscoveryNode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Gives Hazelcast every address that the configured members have just now. Its own list would take one for each name. */
final class ListedMembers extends AbstractDiscoveryStrategy {
    private final List<InetSocketAddress> members;

    private ListedMembers(ILogger logger, List<InetSocketAddress> members) {
        super(logger, Map.of());
        this.members = members;
    }

    static DiscoveryStrategyConfig config(List<InetSocketAddress> members) {
        return new DiscoveryStrategyConfig(new Factory(members));
    }

    @Override
    public Iterable<DiscoveryNode> discoverNodes() {
        List<DiscoveryNode> found = new ArrayList<>();
        for (InetSocketAddress member : members) {
            try {
                for (InetAddress address : InetAddress.getAllByName(member.getHostString())) {
                    found.add(new SimpleDiscoveryNode(new Address(address, member.getPort())));
                }
            } catch (UnknownHostException e) {
                getLogger().fine(member.getHostString() + " has no address yet");
            }
        }
        return found;
    }

    private record Factory(List<InetSocketAddress> members) implements DiscoveryStrategyFactory {
        @Override
        public Class<? extends DiscoveryStrategy> getDiscoveryStrategyType() {
            return ListedMembers.class;
        }

        @Override
        @SuppressWarnings("rawtypes") // Hazelcast's own signature.
        public DiscoveryStrategy newDiscoveryStrategy(
                DiscoveryNode self, ILogger logger, Map<String, Comparable> properties) {
            return new ListedMembers(logger, members);
        }

        @Override
        public Collection<PropertyDefinition> getConfigurationProperties() {
            return List.of();
        }
    }
}
