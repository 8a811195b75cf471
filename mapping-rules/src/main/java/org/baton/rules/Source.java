package org.baton.rules;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** Where a row takes a value from. Every value is octets, coded as its own place codes it. */
@FunctionalInterface
interface Source {
    /** Null if the value is absent. */
    @Nullable
    Octets read(Context context);
}
