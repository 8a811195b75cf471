package org.baton.ranap;

/** Where a relocation starts: an RNC, or a service area when the target is GSM (TS 25.413 9.2.1.24). */
public sealed interface SourceId permits SourceRncId, Sai, ExtensionAlternative {}
