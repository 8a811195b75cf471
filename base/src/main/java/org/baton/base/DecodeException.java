package org.baton.base;

/** The one error that a parser gives for bad input. It has no stack trace, because peers can provoke it at will. */
public class DecodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String layer;
    private final int offset;
    private final String reason;

    /**
     * @param layer what was being read, such as "BSSAP" or "RANAP Cause"
     * @param offset where the fault lies, counted from the first octet given to the parser
     * @param reason what is wrong; never the octets themselves, which may be a key
     */
    public DecodeException(String layer, int offset, String reason) {
        super(layer + " at offset " + offset + ": " + reason, null, false, false);
        this.layer = layer;
        this.offset = offset;
        this.reason = reason;
    }

    public String layer() {
        return layer;
    }

    public int offset() {
        return offset;
    }

    public String reason() {
        return reason;
    }
}
