package org.baton.rules;

/** The sections of a set that say which RAB, channel and codec stand for a service. */
record BearerTables(CodecTable codecs, Channels channels) {
    static BearerTables compile(RuleRows source) {
        RabProfiles profiles = new RabProfiles(source);
        return new BearerTables(new CodecTable(source, profiles), new Channels(source, profiles));
    }
}
