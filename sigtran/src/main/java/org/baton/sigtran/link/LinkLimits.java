package org.baton.sigtran.link;

/**
 * The bounds of one link.
 *
 * @param messageOctets the longest M3UA message or IPA frame, header included
 * @param sendQueueOctets how much may wait for one association; past it, transfers are refused
 * @param associations how many a listening link takes at once
 */
public record LinkLimits(int messageOctets, int sendQueueOctets, int associations) {
    static final int MAX_MESSAGE_OCTETS = 65_535;

    public static final LinkLimits DEFAULT = new LinkLimits(16 << 10, 4 << 20, 1024);

    public LinkLimits {
        if (messageOctets < 512 || messageOctets > MAX_MESSAGE_OCTETS) {
            throw new IllegalArgumentException("the message size limit must be from 512 to " + MAX_MESSAGE_OCTETS);
        }
        if (sendQueueOctets < messageOctets || sendQueueOctets > 1 << 30) {
            throw new IllegalArgumentException("the send queue limit must be from the message size limit to 1 GiB");
        }
        if (associations < 1) {
            throw new IllegalArgumentException("the association limit must be at least 1");
        }
    }
}
