package org.baton.sigtran.link;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.ipa.Ccm;
import org.baton.sigtran.ipa.IpaFrame;
import org.baton.sigtran.link.LinkStatus.State;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * One SCCPlite connection. The server sends ID_GET, the client ID_RESP, and then each an ID_ACK, the server first.
 * There is no routing label, so the settings supply one.
 */
final class IpaAssociation extends Association {
    private final Timer setup;
    private @Nullable Server server;
    private boolean identified;
    private int remotePointCode;

    IpaAssociation(Link link, Wire wire) {
        super(link, wire);
        setup = link.timers.timer(() -> close("the identities were not exchanged in time"));
    }

    @Override
    void onOpen() {
        setup.start(link.settings.timers().setup());
        if (!link.settings.listens()) {
            return;
        }
        if (link.serversFor(wire.remote().getAddress()).isEmpty()) {
            refuse(Kind.UNKNOWN_PEER, "no application server permits this address");
            close("its address is not permitted");
        } else {
            send(Ccm.identityRequest());
        }
    }

    @Override
    void onFrame(Octets octets) {
        try {
            IpaFrame frame = IpaFrame.decode(octets);
            if (frame.protocol() == IpaFrame.CCM) {
                onManagement(frame);
            } else if (frame.protocol() != IpaFrame.SCCP) {
                refuse(Kind.UNEXPECTED, "protocol 0x" + Integer.toHexString(frame.protocol()) + " is not served");
            } else if (identified) {
                int local = link.settings.localPointCodes().get(0);
                deliver(new Transfer(remotePointCode, local, Transfer.SCCP, 0, frame.payload()));
            } else {
                refuse(Kind.UNEXPECTED, "SCCP came before the identities were exchanged");
            }
        } catch (DecodeException e) {
            refuse(Kind.MALFORMED, String.valueOf(e.getMessage()));
        }
    }

    private void onManagement(IpaFrame frame) {
        int type = new OctetReader("IPA CCM", frame.payload()).u8();
        switch (type) {
            case Ccm.PING -> send(Ccm.bare(Ccm.PONG));
            case Ccm.PONG -> {}
            case Ccm.ID_GET -> send(Ccm.identityResponse(link.settings.name()));
            case Ccm.ID_RESP -> {
                if (link.settings.listens() && !identified) {
                    onIdentity(Ccm.unitName(frame));
                }
            }
            case Ccm.ID_ACK -> {
                if (!link.settings.listens() && !identified) {
                    identify(link.settings.pointCodes().get(0));
                    link.router.set(remotePointCode, link, true);
                }
            }
            default -> refuse(Kind.UNEXPECTED, "management message " + type + " is not known");
        }
    }

    private void onIdentity(@Nullable String unitName) {
        List<Server> found = link.serversFor(wire.remote().getAddress());
        if (found.size() > 1) {
            found = found.stream()
                    .filter(candidate -> candidate.settings.name().equals(unitName))
                    .toList();
        }
        if (found.isEmpty()) {
            refuse(Kind.UNKNOWN_PEER, "several application servers permit this address, and none has its unit name");
            close("its unit name is not known");
            return;
        }
        Server chosen = found.get(0);
        server = chosen;
        identify(chosen.settings.pointCodes().get(0));
        chosen.activate(this, null);
    }

    private void identify(int pointCode) {
        identified = true;
        remotePointCode = pointCode;
        setup.stop();
        send(Ccm.bare(Ccm.ID_ACK));
        announceActive();
    }

    /** IPA has no standby, so a connection that another has replaced is closed. */
    @Override
    void notify(Server changed, int status) {
        if (status == Server.ALTERNATE_ASP_ACTIVE) {
            close("a newer connection replaced it");
        }
    }

    @Override
    @Nullable
    Octets frame(Transfer transfer, @Nullable Integer unused) {
        return transfer.service() == Transfer.SCCP ? new IpaFrame(IpaFrame.SCCP, transfer.data()).encode() : null;
    }

    @Override
    void probe() {
        send(Ccm.bare(Ccm.PING));
    }

    @Override
    void onEnabled() {
        // No connection outlives the link's being disabled.
    }

    @Override
    void onDisabled() {
        close("the link is out of service");
    }

    @Override
    void stop() {
        close("the link has stopped");
    }

    @Override
    void onClose() {
        setup.stop();
        if (server != null) {
            server.leave(this);
        } else if (identified) {
            link.router.set(remotePointCode, link, false);
        }
    }

    @Override
    State state() {
        return identified ? State.ACTIVE : State.DOWN;
    }

    private void send(IpaFrame frame) {
        wire.send(frame.encode());
    }
}
