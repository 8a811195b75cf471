package org.baton.simulator.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** Names the layer 3 messages of the radio interface (TS 24.008 10.4, TS 44.018 10.4, TS 24.011 8.1.3). */
final class Nas {
    private static final int CC = 3;
    private static final int MM = 5;
    private static final int RR = 6;
    private static final int GMM = 8;
    private static final int SMS = 9;
    private static final int SM = 10;
    private static final int SS = 11;
    private static final Map<Integer, String> PROTOCOLS =
            Map.of(0, "GCC", 1, "BCC", CC, "CC", MM, "MM", RR, "RR", GMM, "GMM", SMS, "SMS", SM, "SM", SS, "SS");
    private static final Map<Integer, String> NAMES = new HashMap<>();

    static {
        define(CC, """
                01 ALERTING, 02 CALL PROCEEDING, 03 PROGRESS, 05 SETUP, 07 CONNECT, 08 CALL CONFIRMED,
                0e EMERGENCY SETUP, 0f CONNECT ACKNOWLEDGE, 10 USER INFORMATION, 13 MODIFY REJECT, 17 MODIFY, 18 HOLD,
                19 HOLD ACKNOWLEDGE, 1a HOLD REJECT, 1c RETRIEVE, 1d RETRIEVE ACKNOWLEDGE, 1e RETRIEVE REJECT,
                1f MODIFY COMPLETE, 25 DISCONNECT, 2a RELEASE COMPLETE, 2d RELEASE, 31 STOP DTMF,
                32 STOP DTMF ACKNOWLEDGE, 34 STATUS ENQUIRY, 35 START DTMF, 36 START DTMF ACKNOWLEDGE,
                37 START DTMF REJECT, 39 CONGESTION CONTROL, 3a FACILITY, 3d STATUS, 3e NOTIFY""");
        define(MM, """
                01 IMSI DETACH INDICATION, 02 LOCATION UPDATING ACCEPT, 04 LOCATION UPDATING REJECT,
                08 LOCATION UPDATING REQUEST, 11 AUTHENTICATION REJECT, 12 AUTHENTICATION REQUEST,
                14 AUTHENTICATION RESPONSE, 18 IDENTITY REQUEST, 19 IDENTITY RESPONSE, 1a TMSI REALLOCATION COMMAND,
                1b TMSI REALLOCATION COMPLETE, 1c AUTHENTICATION FAILURE, 21 CM SERVICE ACCEPT, 22 CM SERVICE REJECT,
                23 CM SERVICE ABORT, 24 CM SERVICE REQUEST, 28 CM RE-ESTABLISHMENT REQUEST, 29 ABORT, 31 MM STATUS,
                32 MM INFORMATION""");
        define(RR, """
                0d CHANNEL RELEASE, 16 CLASSMARK CHANGE, 27 PAGING RESPONSE, 28 HANDOVER FAILURE, 2b HANDOVER COMMAND,
                2c HANDOVER COMPLETE, 32 CIPHERING MODE COMPLETE, 35 CIPHERING MODE COMMAND,
                63 INTER SYSTEM TO UTRAN HANDOVER COMMAND""");
        define(GMM, """
                01 ATTACH REQUEST, 02 ATTACH ACCEPT, 03 ATTACH COMPLETE, 04 ATTACH REJECT, 05 DETACH REQUEST,
                08 ROUTING AREA UPDATE REQUEST, 0c SERVICE REQUEST""");
        define(SMS, "01 CP-DATA, 04 CP-ACK, 10 CP-ERROR");
        define(SS, "2a RELEASE COMPLETE, 3a FACILITY, 3b REGISTER");
    }

    private Nas() {}

    /** Such as "SETUP"; null for a message that has no name here. */
    static @Nullable String name(Octets message) {
        if (message.length() < 2) {
            return null;
        }
        int protocol = message.get(0) & 0x0F;
        boolean transactional = protocol == CC || protocol == SS || protocol == SMS || protocol == SM;
        // TS 24.007 11.2.3.1: a transaction id of 7 goes on in an octet of its own; a skip indicator is always 0.
        int at = transactional && (message.get(0) & 0x70) == 0x70 ? 2 : 1;
        if (at >= message.length() || (!transactional && message.get(0) != protocol)) {
            return null;
        }
        // TS 24.007 11.2.3.2.3: these three keep a send sequence number in the two high bits.
        int mask = protocol == CC || protocol == MM || protocol == SS ? 0x3F : 0xFF;
        return NAMES.get(protocol << 8 | (message.get(at) & mask));
    }

    static Field field(String label, Octets message) {
        String name = name(message);
        if (name == null) {
            return new Field(label, message.hex());
        }
        Field protocol = new Field("protocol", String.valueOf(PROTOCOLS.get(message.get(0) & 0x0F)));
        return new Field(label, name, List.of(protocol, new Field("octets", message.hex())));
    }

    private static void define(int protocol, String table) {
        for (String row : table.split(",\\s")) {
            NAMES.put(protocol << 8 | Integer.parseInt(row.substring(0, 2), 16), row.substring(3));
        }
    }
}
