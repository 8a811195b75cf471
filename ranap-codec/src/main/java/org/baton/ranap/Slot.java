package org.baton.ranap;

/**
 * The place of an element in a message (TS 25.413 9.3.3).
 *
 * @param mandatory false for optional and conditional elements
 * @param isExtension whether it stands in protocolExtensions
 */
public record Slot(RanapIe<?> ie, Criticality criticality, boolean mandatory, boolean isExtension) {}
