package org.baton.ranap;

/** Where a relocation goes: an RNC, or a GSM cell (TS 25.413 9.2.1.25). */
public sealed interface TargetId permits TargetRncId, Cgi, ExtensionAlternative {}
