package org.baton.gateway.config;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.base.TextFile;
import org.baton.gateway.node.NodeSettings;
import org.baton.gateway.node.Slicing;

/**
 * How several gateways act as one. docs/cluster.md explains each setting.
 *
 * @param members unresolved, since a name stands for whatever addresses it has at the time
 * @param size how many nodes there are when all are up
 */
public record ClusterSettings(
        InetAddress address,
        int port,
        List<InetSocketAddress> members,
        int size,
        String secret,
        int slices,
        int backups,
        Duration lease,
        Duration copyInterval) {
    /** A set of slices is the bits of a long. */
    public static final int MOST_SLICES = Long.SIZE;

    private static final int SHORTEST_SECRET = 16;
    private static final int LONGEST_SECRET = 4096;
    private static final Pattern MEMBER = Pattern.compile("(?:\\[([^]]+)]|([^:]+))(?::(\\d{1,5}))?");
    private static final Syntax<Integer> PORT = Syntax.number(1, 0xFFFF);

    public ClusterSettings {
        members = List.copyOf(members);
    }

    static ClusterSettings read(Section s, NodeSettings node) {
        InetAddress address = s.get(
                "address",
                Syntax.IP_ADDRESS,
                InetAddress.getLoopbackAddress(),
                "The one address on which this node meets the others.");
        s.check(!address.isAnyLocalAddress(), "address", "give the one address that the other nodes reach");
        int port = s.get("port", PORT, 5701, "Its TCP port. Let only the other nodes reach it.");
        List<InetSocketAddress> members = s.list(
                "members",
                Syntax.of("HOST or HOST:PORT", text -> member(text, port)),
                "required",
                "The nodes. A name stands for all its addresses, as that of a headless Service does.");
        Integer givenSize = s.optional(
                "size",
                Syntax.number(2, MOST_SLICES),
                "the number of members",
                "How many nodes there are when all are up. More than half of them must be.");
        int slices = s.get(
                "slices",
                Syntax.number(2, MOST_SLICES),
                12,
                "Into how many parts the calls and the pools are cut. The same on every node.");
        int backups = s.get(
                "backups", Syntax.number(1, 6), 1, "How many nodes may be lost at once without loss of their calls.");
        Duration lease = s.get(
                "lease",
                Syntax.DURATION,
                Duration.ofSeconds(2),
                "How long a node works on without word from a majority.");
        Duration copyInterval = s.get(
                "copy-interval",
                Syntax.DURATION,
                Duration.ofMillis(50),
                "The least time between two writes of a slice's changes, and so about the most that a crash loses.");
        String secret = secret(s);
        int size = givenSize != null
                ? givenSize
                : (int) members.stream().distinct().count();
        s.check(!members.isEmpty(), "members", "list the nodes, such as [10.0.0.1, 10.0.0.2, 10.0.0.3]");
        s.check(size >= 2, "size", "one member is listed, so say how many nodes its name stands for");
        s.check(slices >= size, "slices", "each of the " + size + " nodes needs a slice; give at least that many");
        s.check(lease.toMillis() >= 500, "lease", "the least is 500ms");
        new Slicing(node, slices);
        return new ClusterSettings(address, port, members, size, secret, slices, backups, lease, copyInterval);
    }

    private static String secret(Section s) {
        Path file = s.optional("secret-file", s.files(), "none", "A file that holds the secret.");
        String secret = s.optional(
                "secret",
                Syntax.TEXT,
                "none",
                "What the nodes share, to encrypt all that they exchange; best given as `BATON_CLUSTER_SECRET`. It wins"
                        + " over a file.");
        String key = secret == null && file != null ? "secret-file" : "secret";
        try {
            secret = secret != null
                    ? secret
                    : file == null ? "" : TextFile.read(file, LONGEST_SECRET).strip();
        } catch (TextFile.UnreadableException e) {
            throw s.problem(key, String.valueOf(e.getMessage()));
        }
        s.check(
                secret.length() >= SHORTEST_SECRET,
                key,
                "give every node the same secret of " + SHORTEST_SECRET + " or more random characters, in"
                        + " cluster.secret-file or BATON_CLUSTER_SECRET");
        return secret;
    }

    private static InetSocketAddress member(String text, int usualPort) {
        if (NetUtil.isValidIpV6Address(text) && !text.startsWith("[")) {
            return InetSocketAddress.createUnresolved(text, usualPort);
        }
        Matcher parts = MEMBER.matcher(text);
        if (!parts.matches()) {
            throw Syntax.wrong(text, "is not a member: write HOST or HOST:PORT");
        }
        return InetSocketAddress.createUnresolved(
                Syntax.HOST.parser().apply(parts.group(1) != null ? parts.group(1) : parts.group(2)),
                parts.group(3) == null ? usualPort : PORT.parser().apply(parts.group(3)));
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return "ClusterSettings[" + address.getHostAddress() + ", port " + port + ", " + size + " nodes]";
    }
}
