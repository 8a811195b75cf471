package org.baton.sigtran.link;

import static org.baton.sigtran.m3ua.Parameter.ROUTING_CONTEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.link.LinkStatus.State;
import org.baton.sigtran.m3ua.ErrorCode;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** A peer's ASP, as a listening link sees it: the SGP, or IPSP server, of RFC 4666 4.3.4. */
final class ServedAsp extends M3uaAssociation {
    private final Timer setup;
    private final Registrar registrar = new Registrar(this);
    /** What its address and identifier allow it to serve. Empty while it is down. */
    private List<Server> permitted = List.of();
    /** What it has asked to serve. One that another ASP took over stays, so that DATA under way is not lost. */
    private final List<Server> serving = new ArrayList<>();

    /** What it served when we took it out of service. It could not know of that, so its DATA is still taken. */
    private List<Server> interrupted = List.of();

    private @Nullable Integer aspId;

    /** It serves one server, and has neither named nor registered that server's routing context. */
    private boolean knowsNoContext;

    ServedAsp(Link link, Wire wire) {
        super(link, wire);
        setup = link.timers.timer(() -> close("it sent no acceptable ASP Up"));
    }

    @Override
    void onOpen() {
        if (link.serversFor(wire.remote().getAddress()).isEmpty()) {
            refuse(Kind.UNKNOWN_PEER, "no application server permits this address");
            sendError(ErrorCode.REFUSED_MANAGEMENT_BLOCKING, List.of());
            close("its address is not permitted");
        } else {
            setup.start(link.settings.timers().setup());
        }
    }

    @Override
    void onManagement(M3uaMessage message) {
        MessageKind kind = message.kind();
        if (permitted.isEmpty() && kind != MessageKind.ASPUP && kind != MessageKind.ASPDN && kind != MessageKind.NTFY) {
            throw Refusal.unexpected(kind + " came before ASP Up");
        }
        switch (kind) {
            case ASPUP -> onUp(optional(message.parameters(), Parameter.ASP_IDENTIFIER));
            case ASPDN -> {
                send(MessageKind.ASPDN_ACK, List.of());
                goDown();
                setup.start(link.settings.timers().setup());
            }
            case ASPAC -> onActive(message);
            case ASPIA -> {
                List<Server> servers = named(message, List.copyOf(serving));
                acknowledge(MessageKind.ASPIA_ACK, message);
                servers.forEach(this::withdraw);
            }
            case REG_REQ -> registrar.register(message, permitted);
            case DEREG_REQ -> registrar.deregister(message);
            case NTFY -> {}
            default -> throw Refusal.unexpected(kind + " answers nothing");
        }
    }

    private void onUp(@Nullable Integer id) {
        List<Server> servers = link.serversFor(wire.remote().getAddress()).stream()
                .filter(server -> server.settings.aspIds().isEmpty()
                        || (id != null && server.settings.aspIds().contains(id)))
                .toList();
        if (servers.isEmpty()) {
            throw id == null
                    ? new Refusal(Kind.UNKNOWN_PEER, ErrorCode.ASP_IDENTIFIER_REQUIRED, "ASP Up has no ASP Identifier")
                    : new Refusal(
                            Kind.UNKNOWN_PEER,
                            ErrorCode.INVALID_ASP_IDENTIFIER,
                            "no application server has ASP Identifier " + Integer.toUnsignedString(id));
        }
        send(MessageKind.ASPUP_ACK, List.of());
        if (state() == State.ACTIVE) {
            // 4.3.4.1: it has restarted, and is inactive from here.
            sendError(ErrorCode.UNEXPECTED_MESSAGE, List.of());
        } else if (!permitted.isEmpty() && Objects.equals(id, aspId)) {
            return;
        }
        goDown();
        setup.stop();
        aspId = id;
        permitted = servers;
        implied().forEach(server -> server.join(this));
    }

    private void onActive(M3uaMessage message) {
        if (!link.enabled) {
            sendError(ErrorCode.REFUSED_MANAGEMENT_BLOCKING, List.of());
            return;
        }
        List<Server> servers = named(message, implied());
        if (servers.isEmpty()) {
            throw new Refusal(
                    Kind.UNKNOWN_PEER, ErrorCode.NO_CONFIGURED_AS_FOR_ASP, "ASP Active must name a routing context");
        }
        Integer code = optional(message.parameters(), Parameter.TRAFFIC_MODE_TYPE);
        TrafficMode mode = code == null ? null : TrafficMode.of(code);
        if (code != null && (mode == null || !servers.stream().allMatch(server -> server.accepts(mode)))) {
            throw new Refusal(
                    Kind.UNEXPECTED,
                    ErrorCode.UNSUPPORTED_TRAFFIC_MODE_TYPE,
                    "traffic mode " + code + " is not in use");
        }
        acknowledge(MessageKind.ASPAC_ACK, message);
        interrupted = List.of();
        if (state() != State.ACTIVE) {
            announceActive();
        }
        knowsNoContext = servers.size() == 1
                && servers.containsAll(serving)
                && registrar.servers().isEmpty()
                && contexts(message).stream().noneMatch(servers.get(0)::hasContext);
        for (Server server : servers) {
            if (!serving.contains(server)) {
                serving.add(server);
            }
            server.activate(this, mode);
        }
    }

    /** The servers that a message's routing contexts name. Some peers write 0 where they mean none. */
    private List<Server> named(M3uaMessage message, List<Server> unnamed) {
        List<Integer> contexts = contexts(message);
        List<Server> servers = new ArrayList<>();
        for (int context : contexts) {
            Server server = withContext(permitted, context);
            if (server != null) {
                servers.add(server);
            } else if (context != 0 || contexts.size() > 1) {
                throw Refusal.context(context);
            }
        }
        return servers.isEmpty() ? unnamed : servers;
    }

    /** The servers that are meant when none is named: those registered, or singled out by the settings. */
    private List<Server> implied() {
        if (!registrar.servers().isEmpty()) {
            return registrar.servers();
        }
        List<Server> found = permitted.stream()
                .filter(server -> !server.settings.aspIds().isEmpty())
                .toList();
        if (!found.isEmpty()) {
            return found;
        }
        found = permitted.stream()
                .filter(server -> !server.settings.remoteAddresses().isEmpty())
                .toList();
        if (found.size() != 1 && permitted.size() > 1) {
            found = permitted.stream()
                    .filter(server -> server.settings.routingContext() == null)
                    .toList();
        }
        return permitted.size() == 1 ? permitted : found.size() == 1 ? found : List.of();
    }

    private static @Nullable Server withContext(List<Server> servers, int context) {
        for (int i = 0; i < servers.size(); i++) {
            if (servers.get(i).hasContext(context)) {
                return servers.get(i);
            }
        }
        return null;
    }

    /** DATA needs no context where none was agreed (3.3.1), and osmo-bsc refuses one that it does not know. */
    @Override
    Octets frame(Transfer transfer, @Nullable Integer routingContext) {
        return super.frame(transfer, knowsNoContext ? null : routingContext);
    }

    @Override
    boolean admits(int opc, @Nullable Integer routingContext) {
        List<Server> served = serving.isEmpty() ? interrupted : serving;
        if (served.isEmpty()) {
            throw Refusal.unexpected("DATA came from an ASP that is not active");
        }
        Integer origin = opc;
        if (routingContext != null) {
            Server server = withContext(served, routingContext);
            if (server != null) {
                return server.settings.pointCodes().contains(origin);
            }
            if (routingContext != 0) {
                throw Refusal.context(routingContext);
            }
        }
        for (int i = 0; i < served.size(); i++) {
            if (served.get(i).settings.pointCodes().contains(origin)) {
                return true;
            }
        }
        return false;
    }

    @Override
    void onReachability(int affected, boolean reachable) {
        for (Server server : List.copyOf(serving)) {
            for (int pointCode : server.settings.pointCodes()) {
                if (server.isActive(this) && covers(affected, pointCode)) {
                    link.router.set(pointCode, server, reachable);
                }
            }
        }
    }

    @Override
    void notify(Server server, int status) {
        List<Parameter> parameters = new ArrayList<>(List.of(Parameter.of(Parameter.STATUS, status)));
        add(parameters, ROUTING_CONTEXT, server.settings.routingContext());
        send(MessageKind.NTFY, parameters);
    }

    @Override
    void onEnabled() {
        // The notification prompts the peer to ask again.
        implied().forEach(server -> server.join(this));
    }

    @Override
    void onDisabled() {
        if (!serving.isEmpty()) {
            // 4.3.4.4: an acknowledgement that was not asked for takes the peer out of service.
            send(MessageKind.ASPIA_ACK, List.of());
            interrupted = List.copyOf(serving);
            interrupted.forEach(this::withdraw);
        }
    }

    @Override
    void stop() {
        if (!permitted.isEmpty()) {
            send(MessageKind.ASPDN_ACK, List.of());
        }
        close("the link has stopped");
    }

    @Override
    void onClose() {
        setup.stop();
        goDown();
    }

    /** Ends its part in a server, as deregistration does. */
    void leave(Server server) {
        serving.remove(server);
        server.leave(this);
    }

    private void withdraw(Server server) {
        serving.remove(server);
        server.deactivate(this);
    }

    private void goDown() {
        List<Server> servers = permitted;
        permitted = List.of();
        interrupted = List.of();
        registrar.clear();
        servers.forEach(this::leave);
    }

    @Override
    State state() {
        if (permitted.isEmpty()) {
            return State.DOWN;
        }
        return serving.stream().anyMatch(server -> server.isActive(this)) ? State.ACTIVE : State.INACTIVE;
    }

    @Override
    @Nullable
    Integer aspId() {
        return aspId;
    }
}
