package org.baton.sigtran.link;

import static org.baton.sigtran.m3ua.Parameter.ROUTING_CONTEXT;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.sigtran.m3ua.ErrorCode;
import org.baton.sigtran.m3ua.M3uaCodec;
import org.baton.sigtran.m3ua.M3uaMessage;
import org.baton.sigtran.m3ua.MessageKind;
import org.baton.sigtran.m3ua.Parameter;
import org.baton.sigtran.m3ua.ProtocolData;
import org.baton.sigtran.mtp.Transfer;

/** The state machines on a virtual clock, with the test as each peer. */
class Bench {
    final Timers timers = new Timers();
    final Recorder user = new Recorder();
    final Router router = new Router(user);

    Bench() {
        router.user = user;
    }

    Link link(LinkSettings.Builder settings) {
        return new Link(settings.build(), router, timers, user);
    }

    void pass(int seconds) {
        timers.advanceTo(timers.now() + 1000L * seconds);
    }

    static Parameter context(Integer... contexts) {
        return Parameter.ofNumbers(ROUTING_CONTEXT, List.of(contexts));
    }

    static Parameter affected(Integer... entries) {
        return Parameter.ofNumbers(Parameter.AFFECTED_POINT_CODE, List.of(entries));
    }

    static Parameter status(int status) {
        return Parameter.of(Parameter.STATUS, status);
    }

    static Parameter data(Transfer transfer) {
        return new ProtocolData(transfer, 2, 0).toParameter();
    }

    static M3uaMessage message(MessageKind kind, Parameter... parameters) {
        return M3uaMessage.of(kind, parameters);
    }

    static M3uaMessage error(ErrorCode code, Parameter... offending) {
        List<Parameter> parameters = new ArrayList<>(List.of(offending));
        parameters.add(0, Parameter.of(Parameter.ERROR_CODE, code.code()));
        return M3uaMessage.of(MessageKind.ERR, parameters);
    }

    static final class Peer implements Wire {
        final List<Octets> frames = new ArrayList<>();
        final List<Integer> streamsUsed = new ArrayList<>();
        final InetSocketAddress address;
        final Association association;
        int streams = 1;
        boolean closed;

        Peer(Link link) {
            this(link, "127.0.0.1");
        }

        Peer(Link link, String host) {
            address = new InetSocketAddress(host, 4000 + link.associations.size());
            association = link.open(this);
        }

        Peer tell(MessageKind kind, Parameter... parameters) {
            return tell(M3uaCodec.encode(message(kind, parameters)));
        }

        Peer tell(Octets frame) {
            association.receive(frame);
            return this;
        }

        Peer forget() {
            frames.clear();
            return this;
        }

        /** What it was sent since last asked. */
        List<M3uaMessage> heard() {
            List<M3uaMessage> messages = frames.stream().map(M3uaCodec::decode).toList();
            frames.clear();
            return messages;
        }

        List<MessageKind> kinds() {
            return heard().stream().map(M3uaMessage::kind).toList();
        }

        @Override
        public InetSocketAddress remote() {
            return address;
        }

        @Override
        public int streams() {
            return streams;
        }

        @Override
        public boolean offer(Octets frame, int stream) {
            streamsUsed.add(stream);
            return frames.add(frame);
        }

        @Override
        public void send(Octets frame) {
            if (!closed) {
                frames.add(frame);
            }
        }

        @Override
        public long queuedOctets() {
            return 0;
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
