package org.baton.sigtran.link;

import org.jspecify.annotations.Nullable;

/** How traffic is spread over the ASPs of an application server, and over the links to a destination. */
public enum TrafficMode {
    /** One carries everything: the ASP that became active last, or the first available link in the settings. */
    OVERRIDE(1),
    /** All that are available carry a share, chosen by SLS. */
    LOAD_SHARE(2);

    /** RFC 4666 3.7.1. */
    final int code;

    TrafficMode(int code) {
        this.code = code;
    }

    static @Nullable TrafficMode of(int code) {
        return code == OVERRIDE.code ? OVERRIDE : code == LOAD_SHARE.code ? LOAD_SHARE : null;
    }
}
