package org.baton.map;

/** Whether the keys have been used before, in the order of the values (TS 29.002 17.7.1). */
public enum KeyStatus {
    OLD,
    NEW
}
