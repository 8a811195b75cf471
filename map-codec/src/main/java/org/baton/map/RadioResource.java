package org.baton.map;

import org.baton.base.Octets;

/**
 * The GSM channel that one bearer would need (TS 29.002 17.7.1).
 *
 * @param channelType radioResourceInformation: the value of a BSSMAP Channel Type
 */
public record RadioResource(Octets channelType, int rabId) {
    public RadioResource {
        Constraints.size("radioResourceInformation", channelType, 3, 13);
        Constraints.rabId(rabId);
    }
}
