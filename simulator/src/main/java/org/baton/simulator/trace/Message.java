package org.baton.simulator.trace;

import java.time.Instant;
import java.util.List;
import org.baton.base.Octets;
import org.baton.sigtran.mtp.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * One whole message between two signalling points.
 *
 * @param time that of its last segment
 * @param layer SCCP for a message without readable user data, such as a bare CC or RLSD
 * @param name such as "HANDOVER REQUEST", "prepareHandover", "prepareHandover result" or "U-ABORT"; of several
 *     components, the first one's
 * @param label the name and what it carries, such as "prepareHandover [HANDOVER REQUEST]"
 * @param pdus the BSSAP or RANAP message that this is, or those in its an-APDUs
 * @param mapVersion as {@link MapBody#version}
 * @param octets at its layer, keys included
 * @param transfers those that carried it, keys included
 */
public record Message(
        Instant time,
        int from,
        int to,
        Flow flow,
        Layer layer,
        String name,
        String label,
        @Nullable Cause cause,
        List<Pdu> pdus,
        int mapVersion,
        Octets octets,
        List<Transfer> transfers) {
    public Message {
        pdus = List.copyOf(pdus);
        transfers = List.copyOf(transfers);
    }

    /** Whether this only keeps a connection: CR, CC, RLSD, RLC or IT without data. Most ladders leave these out. */
    public boolean isUpkeep() {
        return layer == Layer.SCCP && List.of("CR", "CC", "RLSD", "RLC", "IT").contains(name);
    }

    /** Whether this, or the argument or result in it, could not be read. The cause then says why. */
    public boolean isMalformed() {
        return label.contains(Walk.MALFORMED);
    }

    public Decoded decode(Keys keys) {
        return Decoded.of(layer, octets, keys, mapVersion);
    }

    /** Never shows the octets. */
    @Override
    public String toString() {
        return from + " > " + to + " " + label + (cause == null ? "" : ": " + cause);
    }
}
