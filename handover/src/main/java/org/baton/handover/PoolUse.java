package org.baton.handover;

/** How much of a pool is lent out. */
public record PoolUse(String name, int inUse, int size) {}
