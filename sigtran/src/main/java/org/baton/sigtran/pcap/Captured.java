package org.baton.sigtran.pcap;

import java.time.Instant;
import org.baton.sigtran.mtp.Transfer;

/**
 * A transfer found in a capture. SCCPlite has no routing label, so there the TCP ports stand in for the point codes.
 *
 * @param packet the packet that completed it, counted from 1 as Wireshark does
 */
public record Captured(Instant time, long packet, Transfer transfer) {}
