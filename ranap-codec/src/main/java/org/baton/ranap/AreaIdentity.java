package org.baton.ranap;

import org.baton.base.Octets;

/** Where a UE is (TS 25.413 9.2.3.10). */
public sealed interface AreaIdentity permits Sai, AreaIdentity.GeographicalArea, ExtensionAlternative {
    /**
     * A shape on the map, unopened: {@link Shape#of} reads it.
     *
     * @param encoded the whole AreaIdentity, since the shape does not start on an octet boundary
     */
    record GeographicalArea(Octets encoded) implements AreaIdentity {}
}
