package org.baton.simulator;

/**
 * How an MSC or a gateway is addressed.
 *
 * @param number its E.164 number, in international form
 */
public record Msc(int pointCode, String number) {}
