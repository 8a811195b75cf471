package org.baton.sigtran.link;

import static org.baton.sigtran.m3ua.Parameter.AFFECTED_POINT_CODE;
import static org.baton.sigtran.m3ua.Parameter.ERROR_CODE;
import static org.baton.sigtran.m3ua.Parameter.NETWORK_APPEARANCE;
import static org.baton.sigtran.m3ua.Parameter.PROTOCOL_DATA;
import static org.baton.sigtran.m3ua.Parameter.ROUTING_CONTEXT;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.m3ua.ErrorCode;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.m3ua.PointCode;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/** What both ends of M3UA do alike: DATA, heartbeats, errors and network management, in whatever state they come. */
abstract class M3uaAssociation extends Association {
    M3uaAssociation(Link link, Wire wire) {
        super(link, wire);
    }

    /** Takes NTFY, or a message of ASP maintenance or of routing key management. */
    abstract void onManagement(M3uaMessage message);

    /** Whether the peer may send from a point code. Throws if it may not send DATA with this context at all. */
    abstract boolean admits(int opc, @Nullable Integer routingContext);

    /** The peer says whether it reaches the point codes that an Affected Point Code entry covers. */
    abstract void onReachability(int affected, boolean reachable);

    @Override
    final void onFrame(Octets frame) {
        try {
            M3uaCodec.Data data = M3uaCodec.decodeData(frame);
            if (data != null) {
                onData(data.transfer(), data.routingContext());
            } else {
                dispatch(M3uaCodec.decode(frame));
            }
        } catch (DecodeException e) {
            boolean otherVersion = !frame.isEmpty() && frame.get(0) != M3uaCodec.VERSION;
            ErrorCode code = otherVersion ? ErrorCode.INVALID_VERSION : ErrorCode.PARAMETER_FIELD_ERROR;
            answer(frame, new Refusal(Kind.MALFORMED, code, String.valueOf(e.getMessage())));
        } catch (Refusal refusal) {
            answer(frame, refusal);
        }
    }

    private void dispatch(M3uaMessage message) {
        MessageKind kind = message.kind();
        switch (kind) {
            case DATA -> onData(message);
            case BEAT -> send(MessageKind.BEAT_ACK, message.parameters());
            case BEAT_ACK -> {}
            case ERR -> onError(required(message.parameters(), ERROR_CODE).number());
            case DUNA, DAVA, DRST ->
                affected(message).forEach(entry -> onReachability(entry, kind != MessageKind.DUNA));
            case DAUD -> onAudit(message);
            case SCON -> link.congestions++;
            case DUPU -> link.report(Kind.UNDELIVERABLE, "a user part is unavailable at " + affected(message));
            case UNKNOWN -> throw unsupported(message);
            default -> onManagement(message);
        }
    }

    private void onData(M3uaMessage message) {
        checkAppearance(message);
        Transfer transfer =
                ProtocolData.from(required(message.parameters(), PROTOCOL_DATA)).transfer();
        Parameter context = message.find(ROUTING_CONTEXT);
        onData(transfer, context == null || context.value().isEmpty() ? null : context.number());
    }

    private void onData(Transfer transfer, @Nullable Integer routingContext) {
        if (admits(transfer.opc(), routingContext)) {
            deliver(transfer);
        } else {
            refuse(Kind.UNKNOWN_PEER, "OPC " + Integer.toUnsignedString(transfer.opc()) + " is not one of its own");
        }
    }

    private void onError(int code) {
        String event = peer + " reports: " + ErrorCode.describe(code);
        link.announce(event);
        // Blocking is an operator's choice, and is met again with each retry.
        if (code != ErrorCode.REFUSED_MANAGEMENT_BLOCKING.code()) {
            link.report(Kind.UNEXPECTED, event);
        }
    }

    /** This is an end point, so it reaches only itself. */
    private void onAudit(M3uaMessage message) {
        List<Integer> own = link.settings.localPointCodes();
        List<Integer> available = new ArrayList<>();
        List<Integer> unavailable = new ArrayList<>();
        for (int entry : affected(message)) {
            boolean ours = own.isEmpty() || own.stream().anyMatch(pointCode -> covers(entry, pointCode));
            (ours ? available : unavailable).add(entry);
        }
        sendAffected(MessageKind.DAVA, contexts(message), available);
        sendAffected(MessageKind.DUNA, contexts(message), unavailable);
    }

    private List<Integer> affected(M3uaMessage message) {
        checkAppearance(message);
        return required(message.parameters(), AFFECTED_POINT_CODE).numbers();
    }

    private void checkAppearance(M3uaMessage message) {
        Integer own = link.settings.networkAppearance();
        Parameter given = own == null ? null : message.find(NETWORK_APPEARANCE);
        if (own != null && given != null && given.number() != own) {
            String reason = "network appearance " + Integer.toUnsignedString(given.number()) + " is not this link's";
            throw new Refusal(Kind.UNKNOWN_PEER, ErrorCode.INVALID_NETWORK_APPEARANCE, reason, given);
        }
    }

    private void answer(Octets frame, Refusal refusal) {
        refuse(refusal.kind, String.valueOf(refusal.getMessage()));
        // 3.8.1: an error is never answered with an error.
        if (frame.length() < 4 || frame.get(2) != 0 || frame.get(3) != 0) {
            sendError(refusal.code, refusal.offending);
        }
    }

    private static Refusal unsupported(M3uaMessage message) {
        boolean knownClass = message.messageClass() <= 4 || message.messageClass() == 9;
        return new Refusal(
                Kind.UNEXPECTED,
                knownClass ? ErrorCode.UNSUPPORTED_MESSAGE_TYPE : ErrorCode.UNSUPPORTED_MESSAGE_CLASS,
                "class " + message.messageClass() + ", type " + message.messageType() + " is not an M3UA message");
    }

    @Override
    Octets frame(Transfer transfer, @Nullable Integer routingContext) {
        ProtocolData data = new ProtocolData(transfer, link.settings.networkIndicator(), 0);
        return M3uaCodec.encodeData(link.settings.networkAppearance(), routingContext, data);
    }

    @Override
    final void probe() {
        send(MessageKind.BEAT, List.of(Parameter.of(Parameter.HEARTBEAT_DATA, (int) link.timers.now())));
    }

    @Override
    final void complain() {
        sendError(ErrorCode.PROTOCOL_ERROR, List.of());
    }

    final void send(MessageKind kind, List<Parameter> parameters) {
        wire.send(M3uaCodec.encode(M3uaMessage.of(kind, parameters)));
    }

    final void sendError(ErrorCode code, List<Parameter> offending) {
        List<Parameter> parameters = new ArrayList<>(offending);
        parameters.add(0, Parameter.of(ERROR_CODE, code.code()));
        send(MessageKind.ERR, parameters);
    }

    final void sendAffected(MessageKind kind, List<Integer> contexts, List<Integer> entries) {
        if (!entries.isEmpty()) {
            List<Parameter> parameters = new ArrayList<>();
            add(parameters, NETWORK_APPEARANCE, link.settings.networkAppearance());
            addAll(parameters, ROUTING_CONTEXT, contexts);
            addAll(parameters, AFFECTED_POINT_CODE, entries);
            send(kind, parameters);
        }
    }

    /** Answers ASPAC or ASPIA with the mode and contexts that it named. */
    final void acknowledge(MessageKind kind, M3uaMessage request) {
        List<Parameter> parameters = new ArrayList<>();
        add(parameters, Parameter.TRAFFIC_MODE_TYPE, optional(request.parameters(), Parameter.TRAFFIC_MODE_TYPE));
        addAll(parameters, ROUTING_CONTEXT, contexts(request));
        send(kind, parameters);
    }

    /** 3.4.1: the first octet of an entry says how many low bits of its point code are wild. */
    static boolean covers(int affected, int pointCode) {
        return ((affected ^ pointCode) & PointCode.MAX) >>> Math.min(affected >>> 24, 24) == 0;
    }

    /** The routing contexts in a message; an empty parameter is the same as none. */
    static List<Integer> contexts(M3uaMessage message) {
        Parameter contexts = message.find(ROUTING_CONTEXT);
        return contexts == null ? List.of() : contexts.numbers();
    }

    static Parameter required(List<Parameter> parameters, int tag) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).tag() == tag) {
                return parameters.get(i);
            }
        }
        String reason = "parameter 0x" + Integer.toHexString(tag) + " is missing";
        throw new Refusal(Kind.MALFORMED, ErrorCode.MISSING_PARAMETER, reason);
    }

    static @Nullable Integer optional(List<Parameter> parameters, int tag) {
        for (Parameter parameter : parameters) {
            if (parameter.tag() == tag) {
                return parameter.number();
            }
        }
        return null;
    }

    static void add(List<Parameter> parameters, int tag, @Nullable Integer number) {
        if (number != null) {
            parameters.add(Parameter.of(tag, number));
        }
    }

    static void addAll(List<Parameter> parameters, int tag, List<Integer> numbers) {
        if (!numbers.isEmpty()) {
            parameters.add(Parameter.ofNumbers(tag, numbers));
        }
    }
}
