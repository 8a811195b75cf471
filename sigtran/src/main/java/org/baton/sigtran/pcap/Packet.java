package org.baton.sigtran.pcap;

import java.time.Instant;

/** Where a packet stands in its file: its number from 1, and the offset of its record. */
record Packet(long number, long offset, Instant time) {}
