package org.baton.sigtran.link;

import static org.baton.sigtran.link.M3uaAssociation.optional;
import static org.baton.sigtran.link.M3uaAssociation.required;
import static org.baton.sigtran.m3ua.Parameter.LOCAL_ROUTING_KEY_IDENTIFIER;
import static org.baton.sigtran.m3ua.Parameter.ROUTING_CONTEXT;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.baton.sigtran.Faults;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.m3ua.PointCode;
import org.jspecify.annotations.Nullable;

/** Routing key management for one served ASP (RFC 4666 4.4). A key only ever selects a configured server. */
final class Registrar {
    // Registration Status (3.6.2).
    static final int SUCCESS = 0;
    static final int INVALID_NETWORK_APPEARANCE = 3;
    static final int NOT_PROVISIONED = 7;
    static final int UNSUPPORTED_TRAFFIC_MODE = 10;
    static final int ALREADY_REGISTERED = 12;

    // Deregistration Status (3.6.4).
    static final int NOT_REGISTERED = 4;
    static final int CURRENTLY_ACTIVE = 5;

    private final ServedAsp asp;
    private final Set<Server> registered = new LinkedHashSet<>();

    Registrar(ServedAsp asp) {
        this.asp = asp;
    }

    List<Server> servers() {
        return List.copyOf(registered);
    }

    void clear() {
        registered.clear();
    }

    void register(M3uaMessage request, List<Server> permitted) {
        required(request.parameters(), Parameter.ROUTING_KEY);
        List<Parameter> results = new ArrayList<>();
        Set<Server> joined = new LinkedHashSet<>();
        for (Parameter parameter : request.parameters()) {
            if (parameter.tag() != Parameter.ROUTING_KEY) {
                continue;
            }
            List<Parameter> key = parameter.nested();
            int id = required(key, LOCAL_ROUTING_KEY_IDENTIFIER).number();
            int pointCode = required(key, Parameter.DESTINATION_POINT_CODE).number() & PointCode.MAX;
            Server server = permitted.stream()
                    .filter(candidate -> candidate.settings.pointCodes().contains(pointCode))
                    .findFirst()
                    .orElse(null);
            int status = judge(key, server);
            int context = 0;
            if (server != null && status == SUCCESS) {
                joined.add(server);
                context = contextOf(server);
            } else {
                asp.refuse(Faults.Kind.UNKNOWN_PEER, "the routing key for " + pointCode + " has status " + status);
            }
            results.add(Parameter.ofNested(
                    Parameter.REGISTRATION_RESULT,
                    List.of(
                            Parameter.of(LOCAL_ROUTING_KEY_IDENTIFIER, id),
                            Parameter.of(Parameter.REGISTRATION_STATUS, status),
                            Parameter.of(ROUTING_CONTEXT, context))));
        }
        asp.send(MessageKind.REG_RSP, results);
        registered.addAll(joined);
        joined.forEach(server -> server.join(asp));
    }

    void deregister(M3uaMessage request) {
        List<Parameter> results = new ArrayList<>();
        for (int context : required(request.parameters(), ROUTING_CONTEXT).numbers()) {
            Server server = registered.stream()
                    .filter(candidate -> contextOf(candidate) == context)
                    .findFirst()
                    .orElse(null);
            int status = server == null ? NOT_REGISTERED : server.isActive(asp) ? CURRENTLY_ACTIVE : SUCCESS;
            if (server != null && status == SUCCESS) {
                registered.remove(server);
                asp.leave(server);
            }
            results.add(Parameter.ofNested(
                    Parameter.DEREGISTRATION_RESULT,
                    List.of(
                            Parameter.of(ROUTING_CONTEXT, context),
                            Parameter.of(Parameter.DEREGISTRATION_STATUS, status))));
        }
        asp.send(MessageKind.DEREG_RSP, results);
    }

    private int judge(List<Parameter> key, @Nullable Server server) {
        if (server == null) {
            return NOT_PROVISIONED;
        }
        Integer own = asp.link.settings.networkAppearance();
        Integer appearance = optional(key, Parameter.NETWORK_APPEARANCE);
        if (own != null && appearance != null && !own.equals(appearance)) {
            return INVALID_NETWORK_APPEARANCE;
        }
        Integer code = optional(key, Parameter.TRAFFIC_MODE_TYPE);
        TrafficMode mode = code == null ? null : TrafficMode.of(code);
        return code == null || (mode != null && server.accepts(mode)) ? SUCCESS : UNSUPPORTED_TRAFFIC_MODE;
    }

    /** A result must have a context, so a server without one gives 0, which is later taken as none. */
    private static int contextOf(Server server) {
        return Objects.requireNonNullElse(server.settings.routingContext(), 0);
    }
}
