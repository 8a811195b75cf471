package org.baton.simulator.conformance;

import java.util.Locale;

/** A radio system, with its protocol's names for the steps of a handover. */
enum Radio {
    GSM(Topology.BSS, "HANDOVER", "HANDOVER REQUIRED REJECT", "HANDOVER FAILURE", "CLEAR COMMAND"),
    UMTS(Topology.RNS, "RELOCATION", "RELOCATION PREPARATION FAILURE", "RELOCATION CANCEL", "IU RELEASE COMMAND");

    final String node;
    final String required;
    final String request;
    final String acknowledge;
    final String failure;
    final String command;
    final String complete;
    final String reject;
    /** What the source says when the mobile has come back. */
    final String cancel;

    final String clear;

    Radio(String node, String procedure, String reject, String cancel, String clear) {
        this.node = node;
        required = procedure + " REQUIRED";
        request = procedure + " REQUEST";
        acknowledge = request + " ACKNOWLEDGE";
        failure = procedure + " FAILURE";
        command = procedure + " COMMAND";
        complete = procedure + " COMPLETE";
        this.reject = reject;
        this.cancel = cancel;
        this.clear = clear;
    }

    /** A cause as its specification writes it: hex in BSSMAP, decimal in RANAP. */
    String code(int cause) {
        return this == GSM ? String.format(Locale.ROOT, "0x%02x", cause) : Integer.toString(cause);
    }

    String describe(int cause) {
        if (cause < 0) {
            return "no cause";
        }
        String name = this == GSM ? new org.baton.bssmap.Cause(cause).name() : new org.baton.ranap.Cause(cause).name();
        boolean unnamed = name.startsWith("0x") || name.startsWith("cause-");
        return "cause " + code(cause) + (unnamed ? " (unassigned)" : " (" + name + ")");
    }
}
