package org.baton.gateway.cluster;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.ExecutorConfig;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.MapConfig;
import com.hazelcast.config.MergePolicyConfig;
import com.hazelcast.config.MetadataPolicy;
import com.hazelcast.config.PartitioningStrategyConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.config.SplitBrainProtectionConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.partition.PartitioningStrategy;
import com.hazelcast.spi.MemberAddressProvider;
import com.hazelcast.spi.merge.DiscardMergePolicy;
import java.net.InetSocketAddress;
import java.util.Map;
import org.baton.gateway.config.ClusterSettings;

/** Hazelcast's configuration, all of it in code: one port on one address, and nothing that looks for anybody else. */
final class MemberConfig {
    static final String OWNERS = "owners";
    static final String CALLS = "calls-";
    static final String POST = "post";
    static final String QUESTIONS = "questions";

    private static final String MAJORITY = "majority";
    private static final int MOST_BACKUPS = 6;

    private static final Map<String, String> PROPERTIES = Map.ofEntries(
            Map.entry("hazelcast.phone.home.enabled", "false"),
            Map.entry("hazelcast.socket.bind.any", "false"),
            Map.entry("hazelcast.discovery.enabled", "true"),
            Map.entry("hazelcast.shutdownhook.enabled", "false"),
            Map.entry("hazelcast.health.monitoring.level", "OFF"),
            Map.entry("hazelcast.slow.operation.detector.enabled", "false"),
            Map.entry("hazelcast.wait.seconds.before.join", "0"),
            Map.entry("hazelcast.heartbeat.interval.seconds", "1"),
            Map.entry("hazelcast.merge.first.run.delay.seconds", "2"),
            Map.entry("hazelcast.merge.next.run.delay.seconds", "2"),
            Map.entry("hazelcast.socket.connect.timeout.seconds", "2"),
            Map.entry("hazelcast.graceful.shutdown.max.wait", "20"),
            Map.entry("hazelcast.invocation.retry.pause.millis", "100"),
            // A write that its backups have not confirmed must fail, or a claim could be lost with its node.
            Map.entry("hazelcast.operation.fail.on.indeterminate.state", "true"),
            // The event loop does the work of a node; these threads only carry it.
            Map.entry("hazelcast.io.thread.count", "1"),
            Map.entry("hazelcast.operation.thread.count", "2"),
            Map.entry("hazelcast.operation.response.thread.count", "0"),
            Map.entry("hazelcast.event.thread.count", "1"));

    private MemberConfig() {}

    /** @param placement keeps the calls of one slice in one partition, so that a batch is one operation */
    static Config of(ClusterSettings settings, String clusterName, PartitioningStrategy<Object> placement) {
        Config config = new Config().setClusterName(clusterName);
        PROPERTIES.forEach(config::setProperty);
        long silence = 1 + (2 * settings.lease().toMillis() + 999) / 1000;
        config.setProperty("hazelcast.max.no.heartbeat.seconds", Long.toString(silence));
        // Hazelcast also takes this as its number of tries, 100 ms apart at most. With too few, a member that
        // notices the leader's end a moment after the successor is thrown out with it.
        config.setProperty("hazelcast.mastership.claim.timeout.seconds", Long.toString(20 * silence));
        config.setProperty("hazelcast.partition.count", Integer.toString(settings.slices()));
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getManagementCenterConfig()
                .setScriptingEnabled(false)
                .setConsoleEnabled(false)
                .setDataAccessEnabled(false);
        // Hazelcast sends its own exceptions by Java serialization. The filter admits no class but its and the JDK's.
        config.getSerializationConfig().setJavaSerializationFilterConfig(new JavaSerializationFilterConfig());
        network(config.getAdvancedNetworkConfig(), settings);
        config.addSplitBrainProtectionConfig(new SplitBrainProtectionConfig(MAJORITY, true, settings.size() / 2 + 1));
        config.addMapConfig(map(OWNERS, MOST_BACKUPS));
        config.addMapConfig(map(CALLS + "*", settings.backups())
                .setPartitioningStrategyConfig(new PartitioningStrategyConfig(placement)));
        config.addExecutorConfig(new ExecutorConfig(POST, settings.size()).setStatisticsEnabled(false));
        config.addExecutorConfig(new ExecutorConfig(QUESTIONS, 2).setStatisticsEnabled(false));
        return config;
    }

    /** With a member endpoint alone, the port serves neither clients nor REST. */
    private static void network(AdvancedNetworkConfig network, ClusterSettings settings) {
        ServerSocketEndpointConfig endpoint = new ServerSocketEndpointConfig()
                .setPort(settings.port())
                .setPortAutoIncrement(false)
                .setReuseAddress(true);
        endpoint.setSocketConnectTimeoutSeconds(2);
        network.setEnabled(true).setMemberEndpointConfig(endpoint);
        network.getMemberAddressProviderConfig()
                .setEnabled(true)
                .setImplementation(new OneAddress(new InetSocketAddress(settings.address(), settings.port())));
        JoinConfig join = network.getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getDiscoveryConfig().addDiscoveryStrategyConfig(ListedMembers.config(settings.members()));
    }

    /** What a minority has written must not come back with it. */
    private static MapConfig map(String name, int backups) {
        MapConfig map = new MapConfig(name)
                .setBackupCount(backups)
                .setStatisticsEnabled(false)
                .setSplitBrainProtectionName(MAJORITY)
                .setMergePolicyConfig(new MergePolicyConfig().setPolicy(DiscardMergePolicy.class.getName()));
        return map.setMetadataPolicy(MetadataPolicy.OFF);
    }

    private record OneAddress(InetSocketAddress address) implements MemberAddressProvider {
        @Override
        public InetSocketAddress getBindAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getBindAddress(EndpointQualifier qualifier) {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress(EndpointQualifier qualifier) {
            return address;
        }
    }
}
