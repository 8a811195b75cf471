package org.baton.sigtran.link;

import static org.baton.sigtran.m3ua.Parameter.LOCAL_ROUTING_KEY_IDENTIFIER;
import static org.baton.sigtran.m3ua.Parameter.ROUTING_CONTEXT;
import static org.baton.sigtran.m3ua.Parameter.TRAFFIC_MODE_TYPE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.link.LinkStatus.State;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** Our ASP on a connecting link, towards an SGP or an IPSP server (RFC 4666 4.3.4). */
final class LocalAsp extends M3uaAssociation {
    /** A phase with a request repeats it at each T(ack) until it is answered. */
    private enum Phase {
        GOING_UP,
        REGISTERING,
        ACTIVATING,
        ACTIVE,
        /** Another ASP has the traffic, until the peer says that the server needs one. */
        STANDBY,
        DEACTIVATING,
        INACTIVE,
        GOING_DOWN
    }

    private final LinkSettings settings;
    private final Timer acknowledgement;
    private final Timer audit;
    private final Set<Integer> prohibited = new LinkedHashSet<>();
    /** Configured or registered; when there are several, in the order of the local point codes. */
    private final List<Integer> contexts = new ArrayList<>();

    private Phase phase = Phase.GOING_UP;

    LocalAsp(Link link, Wire wire) {
        super(link, wire);
        settings = link.settings;
        acknowledgement = link.timers.timer(this::onNoAnswer);
        audit = link.timers.timer(() -> audit(List.copyOf(prohibited)));
    }

    @Override
    void onOpen() {
        request(Phase.GOING_UP);
    }

    @Override
    void onManagement(M3uaMessage message) {
        switch (message.kind()) {
            case ASPUP_ACK -> onUp();
            case REG_RSP -> onRegistered(message);
            case ASPAC_ACK -> onActive();
            case ASPIA_ACK -> onInactive();
            case ASPDN_ACK -> onDown();
            case NTFY ->
                onNotify(required(message.parameters(), Parameter.STATUS).number());
            // An IPSP that uses the double exchange (4.3.4.1.2) runs the same procedures towards us.
            case ASPUP -> send(MessageKind.ASPUP_ACK, List.of());
            case ASPAC -> acknowledge(MessageKind.ASPAC_ACK, message);
            case ASPIA -> {
                acknowledge(MessageKind.ASPIA_ACK, message);
                onInactive();
            }
            case ASPDN -> {
                send(MessageKind.ASPDN_ACK, List.of());
                onDown();
            }
            default -> throw Refusal.unexpected(message.kind() + " is not for an ASP");
        }
    }

    private void onUp() {
        if (phase == Phase.GOING_UP) {
            prohibited.clear();
            contexts.clear();
            if (!settings.register()) {
                contexts.addAll(settings.routingContexts());
            }
            proceed();
        }
    }

    /** Takes the next step towards carrying traffic. Keys are registered one at a time. */
    private void proceed() {
        if (!link.enabled) {
            enter(Phase.INACTIVE);
        } else if (settings.register()
                && contexts.size() < settings.localPointCodes().size()) {
            request(Phase.REGISTERING);
        } else {
            request(Phase.ACTIVATING);
        }
    }

    private void onRegistered(M3uaMessage message) {
        List<Parameter> result =
                required(message.parameters(), Parameter.REGISTRATION_RESULT).nested();
        if (phase != Phase.REGISTERING
                || required(result, LOCAL_ROUTING_KEY_IDENTIFIER).number() != keyId()) {
            return;
        }
        int status = required(result, Parameter.REGISTRATION_STATUS).number();
        if (status == Registrar.SUCCESS || status == Registrar.ALREADY_REGISTERED) {
            contexts.add(required(result, ROUTING_CONTEXT).number());
            proceed();
        } else {
            String event = peer + " refuses the routing key for "
                    + settings.localPointCodes().get(contexts.size()) + " with status " + status;
            link.announce(event);
            link.report(Kind.UNEXPECTED, event);
        }
    }

    private void onActive() {
        if (phase == Phase.ACTIVATING) {
            announceActive();
            enter(Phase.ACTIVE);
            audit(settings.audit() || settings.register() ? settings.pointCodes() : List.copyOf(prohibited));
        }
    }

    private void onInactive() {
        if (phase == Phase.DEACTIVATING) {
            enter(Phase.INACTIVE);
        } else if (phase == Phase.ACTIVE || phase == Phase.STANDBY) {
            link.announce(peer + " took the link out of service");
            requestLater(Phase.ACTIVATING);
        }
    }

    private void onDown() {
        if (phase == Phase.GOING_DOWN) {
            close("the link has stopped");
        } else {
            requestLater(Phase.GOING_UP);
        }
    }

    private void onNotify(int status) {
        if (status == Server.ALTERNATE_ASP_ACTIVE && phase == Phase.ACTIVE) {
            link.announce(peer + " gave the traffic to another ASP");
            enter(Phase.STANDBY);
        } else if ((status == Server.AS_PENDING || status == Server.AS_INACTIVE) && phase == Phase.STANDBY) {
            proceed();
        }
    }

    private void onNoAnswer() {
        if (phase == Phase.GOING_DOWN) {
            close("the link has stopped");
        } else {
            request(phase);
        }
    }

    private void request(Phase next) {
        requestLater(next);
        List<Parameter> parameters = new ArrayList<>();
        switch (next) {
            case GOING_UP -> {
                add(parameters, Parameter.ASP_IDENTIFIER, settings.aspId());
                send(MessageKind.ASPUP, parameters);
            }
            case REGISTERING -> send(MessageKind.REG_REQ, List.of(routingKey()));
            case ACTIVATING -> {
                addMode(parameters);
                addAll(parameters, ROUTING_CONTEXT, distinctContexts());
                send(MessageKind.ASPAC, parameters);
            }
            case DEACTIVATING -> {
                addAll(parameters, ROUTING_CONTEXT, distinctContexts());
                send(MessageKind.ASPIA, parameters);
            }
            case GOING_DOWN -> send(MessageKind.ASPDN, parameters);
            default -> throw new IllegalStateException(next + " has no request");
        }
    }

    private void requestLater(Phase next) {
        enter(next);
        acknowledgement.start(settings.timers().acknowledge());
    }

    private void enter(Phase next) {
        phase = next;
        acknowledgement.stop();
        audit.stop();
        publish();
    }

    private void publish() {
        for (int pointCode : settings.pointCodes()) {
            link.router.set(pointCode, link, phase == Phase.ACTIVE && !prohibited.contains(pointCode));
        }
    }

    private Parameter routingKey() {
        int index = contexts.size();
        List<Parameter> key = new ArrayList<>();
        add(key, LOCAL_ROUTING_KEY_IDENTIFIER, keyId());
        add(
                key,
                ROUTING_CONTEXT,
                settings.routingContexts().isEmpty()
                        ? null
                        : settings.routingContexts().get(index));
        addMode(key);
        add(key, Parameter.DESTINATION_POINT_CODE, settings.localPointCodes().get(index));
        add(key, Parameter.NETWORK_APPEARANCE, settings.networkAppearance());
        return Parameter.ofNested(Parameter.ROUTING_KEY, key);
    }

    private int keyId() {
        return contexts.size() + 1;
    }

    private void addMode(List<Parameter> parameters) {
        TrafficMode mode = settings.trafficMode();
        add(parameters, TRAFFIC_MODE_TYPE, mode == null ? null : mode.code);
    }

    private List<Integer> distinctContexts() {
        return contexts.stream().distinct().toList();
    }

    /** 4.5.3: asks after destinations, and goes on asking after those that are unavailable. */
    private void audit(List<Integer> pointCodes) {
        if (phase == Phase.ACTIVE && !pointCodes.isEmpty()) {
            sendAffected(MessageKind.DAUD, contexts.isEmpty() ? List.of() : contexts.subList(0, 1), pointCodes);
            audit.start(settings.timers().audit());
        }
    }

    @Override
    void onReachability(int affected, boolean reachable) {
        for (int pointCode : settings.pointCodes()) {
            if (covers(affected, pointCode) && (reachable ? prohibited.remove(pointCode) : prohibited.add(pointCode))) {
                link.announce(peer + (reachable ? " reaches " : " cannot reach ") + pointCode);
                link.router.set(pointCode, link, reachable && phase == Phase.ACTIVE);
            }
        }
        if (phase == Phase.ACTIVE && !prohibited.isEmpty() && !audit.isRunning()) {
            audit.start(settings.timers().audit());
        }
    }

    /** DATA has its own streams, so it may overtake an acknowledgement, or lag behind one: any ASP that is up takes it. */
    @Override
    boolean admits(int opc, @Nullable Integer routingContext) {
        if (phase == Phase.GOING_UP) {
            throw Refusal.unexpected("DATA came before ASP Up was acknowledged");
        }
        if (routingContext != null
                && routingContext != 0
                && !contexts.isEmpty()
                && !contexts.contains(routingContext)) {
            throw Refusal.context(routingContext);
        }
        return settings.pointCodes().contains(opc);
    }

    @Override
    Octets frame(Transfer transfer, @Nullable Integer unused) {
        int index = contexts.size() > 1 ? Math.max(0, settings.localPointCodes().indexOf(transfer.opc())) : 0;
        return super.frame(transfer, contexts.isEmpty() ? null : contexts.get(index));
    }

    @Override
    void onEnabled() {
        if (phase == Phase.INACTIVE || phase == Phase.DEACTIVATING) {
            proceed();
        }
    }

    @Override
    void onDisabled() {
        if (phase == Phase.ACTIVE || phase == Phase.ACTIVATING) {
            request(Phase.DEACTIVATING);
        } else if (phase == Phase.STANDBY) {
            enter(Phase.INACTIVE);
        }
    }

    @Override
    void stop() {
        if (phase == Phase.GOING_UP) {
            close("the link has stopped");
        } else {
            request(Phase.GOING_DOWN);
        }
    }

    @Override
    void onClose() {
        enter(Phase.GOING_DOWN);
    }

    @Override
    State state() {
        return switch (phase) {
            case GOING_UP, GOING_DOWN -> State.DOWN;
            case ACTIVE -> State.ACTIVE;
            default -> State.INACTIVE;
        };
    }

    @Override
    @Nullable
    Integer aspId() {
        return settings.aspId();
    }
}
