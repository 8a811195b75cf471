package org.baton.handover;

/**
 * The MSC that keeps call control for the calls that the gateway anchors.
 *
 * @param reportHandovers whether it is told of the handovers that the gateway itself performs
 */
public record Core(String name, int pointCode, boolean reportHandovers) implements Peer {}
