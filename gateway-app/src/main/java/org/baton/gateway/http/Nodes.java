package org.baton.gateway.http;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.baton.base.Octets;
import org.baton.gateway.Gateway;
import org.baton.gateway.cluster.Cluster;
import org.baton.gateway.cluster.ClusterStatus;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Puts the API's questions to every node of a cluster, over the cluster's own sealed channel; or to the single node. */
final class Nodes {
    private static final long PATIENCE_SECONDS = 5;

    /** Lenient, since during an upgrade the nodes are of two releases. */
    private static final JsonMapper WIRE = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private record Question(String topic, JsonNode argument) {}

    private record Answer(
            int status, @Nullable String problem, @Nullable JsonNode value) {}

    /** One kind of question, and how this node answers it. */
    final class Topic<Q, A> {
        private final String name;
        private final Class<Q> question;
        private final TypeReference<A> answer;
        private final Function<Q, A> local;

        private Topic(String name, Class<Q> question, TypeReference<A> answer, Function<Q, A> local) {
            this.name = name;
            this.question = question;
            this.answer = answer;
            this.local = local;
        }

        /** A way to ask each node, in the order of their names. */
        List<Function<Q, A>> ofEach() {
            Cluster cluster = gateway.cluster().orElse(null);
            if (cluster == null) {
                return List.of(local);
            }
            List<ClusterStatus.Node> nodes =
                    gateway.ask(parts -> cluster.node().status()).nodes();
            return nodes.stream()
                    .sorted(Comparator.comparing(ClusterStatus.Node::name).thenComparing(ClusterStatus.Node::id))
                    .<Function<Q, A>>map(
                            node -> node == nodes.get(0) ? local : argument -> ask(cluster, node, argument))
                    .toList();
        }

        /** The answers of the nodes that have one. It is missing only if it is missing on all. */
        List<A> askAll(Q argument) {
            List<A> answers = new ArrayList<>();
            ResponseStatusException missing = Problems.missing(name);
            for (Function<Q, A> node : ofEach()) {
                try {
                    answers.add(node.apply(argument));
                } catch (ResponseStatusException e) {
                    if (e.getStatusCode() != HttpStatus.NOT_FOUND && e.getStatusCode() != HttpStatus.BAD_GATEWAY) {
                        throw e;
                    }
                    // A node that does not answer may be the one that has it.
                    missing = missing.getStatusCode() == HttpStatus.BAD_GATEWAY ? missing : e;
                }
            }
            if (answers.isEmpty()) {
                throw missing;
            }
            return answers;
        }

        private A ask(Cluster cluster, ClusterStatus.Node node, Q argument) {
            CompletableFuture<Octets> asked =
                    cluster.ask(node.id(), encode(new Question(name, WIRE.valueToTree(argument))));
            Octets octets;
            try {
                octets = asked.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
            } catch (CompletionException e) {
                octets = Octets.EMPTY;
            }
            if (octets.isEmpty()) {
                throw new ResponseStatusException(HttpStatus.BAD_GATEWAY, "Node " + node.name() + " does not answer.");
            }
            Answer given = WIRE.readValue(octets.toByteArray(), Answer.class);
            if (given.status() != HttpStatus.OK.value()) {
                throw new ResponseStatusException(HttpStatusCode.valueOf(given.status()), given.problem());
            }
            return WIRE.treeToValue(given.value(), answer);
        }

        private Answer reply(JsonNode argument) {
            try {
                A value = local.apply(WIRE.treeToValue(argument, question));
                return new Answer(HttpStatus.OK.value(), null, WIRE.valueToTree(value));
            } catch (ResponseStatusException e) {
                return new Answer(e.getStatusCode().value(), e.getReason(), null);
            }
        }
    }

    private final Gateway gateway;
    private final Map<String, Topic<?, ?>> topics = new ConcurrentHashMap<>();

    Nodes(Gateway gateway) {
        this.gateway = gateway;
        gateway.cluster().ifPresent(cluster -> cluster.answerWith(this::reply));
    }

    <Q, A> Topic<Q, A> topic(String name, Class<Q> question, TypeReference<A> answer, Function<Q, A> local) {
        Topic<Q, A> topic = new Topic<>(name, question, answer, local);
        topics.put(name, topic);
        return topic;
    }

    private Octets reply(Octets octets) {
        Question question = WIRE.readValue(octets.toByteArray(), Question.class);
        Topic<?, ?> topic = topics.get(question.topic());
        return topic == null ? Octets.EMPTY : encode(topic.reply(question.argument()));
    }

    private static Octets encode(Object value) {
        return Octets.wrap(WIRE.writeValueAsBytes(value));
    }
}
