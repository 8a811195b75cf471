package org.baton.map.ber;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The check that runs over a message before any decoder sees it: every length must be true, and the message neither
 * too long nor too deep. jSS7 allocates what a length says before it looks whether the octets are there.
 *
 * @param maxOctets the size of the longest message
 * @param maxDepth how many constructed elements may enclose one another, up to {@value #DEEPEST}
 */
public record BerGuard(int maxOctets, int maxDepth) {
    /** The check recurses, so this bounds its stack. */
    public static final int DEEPEST = 128;

    /** SCCP carries at most 3,952 octets (Q.714 4.1.1), and a handover message nests about ten deep. */
    public static final BerGuard DEFAULT = new BerGuard(8192, 32);

    /** For a part of a message, to which the configured limits were applied as a whole. */
    public static final BerGuard WIDEST = new BerGuard(Integer.MAX_VALUE, DEEPEST);

    private static final int END_OF_CONTENTS = 0;

    public BerGuard {
        if (maxOctets < 2) {
            throw new IllegalArgumentException("the size limit must be at least 2 octets, not " + maxOctets);
        }
        if (maxDepth < 1 || maxDepth > DEEPEST) {
            throw new IllegalArgumentException("the depth limit must be 1 to " + DEEPEST + ", not " + maxDepth);
        }
    }

    /**
     * Checks that the octets are exactly one well-formed element within the limits.
     *
     * @return the same value with definite lengths only: the argument itself, unless it has an indefinite one
     */
    public Octets check(String layer, Octets element) {
        if (element.length() > maxOctets) {
            throw new DecodeException(layer, 0, element.length() + " octets are past the limit of " + maxOctets);
        }
        BerReader reader = new BerReader(layer, element);
        boolean indefinite = walk(reader, 1, null);
        if (reader.hasNext()) {
            throw reader.fault("octets follow the end");
        }
        if (!indefinite) {
            return element;
        }
        BerWriter definite = new BerWriter(element.length());
        walk(new BerReader(layer, element), 1, definite);
        return definite.toOctets();
    }

    /** Passes one element, copying it if asked to, and says whether there was an indefinite length in it. */
    private boolean walk(BerReader reader, int depth, @Nullable BerWriter copy) {
        int tag = reader.tag();
        int length = reader.length();
        boolean indefinite = length == BerReader.INDEFINITE;
        if (Tags.same(tag, END_OF_CONTENTS)) {
            throw reader.fault("end-of-contents where no indefinite length is open");
        }
        if (!Tags.isConstructed(tag)) {
            if (indefinite) {
                throw reader.fault("a primitive element has an indefinite length");
            } else if (copy == null) {
                reader.pass(length);
            } else {
                copy.element(tag, reader.take(length));
            }
            return false;
        }
        if (depth > maxDepth) {
            throw reader.fault("nested past the limit of " + maxDepth + " levels");
        }
        int mark = copy == null ? 0 : copy.open(tag);
        BerReader inner = indefinite ? reader : reader.window(length);
        boolean found = indefinite;
        while (indefinite ? inner.peek() != END_OF_CONTENTS : inner.hasNext()) {
            found |= walk(inner, depth + 1, copy);
        }
        if (indefinite && !reader.contents(END_OF_CONTENTS).isEmpty()) {
            throw reader.fault("end-of-contents has a length");
        }
        if (copy != null) {
            copy.close(mark);
        }
        return found;
    }
}
