package org.baton.map.tcap;

import org.baton.base.Octets;

/**
 * An application context name.
 *
 * @param oid the contents octets of the object identifier
 */
public record ApplicationContext(Octets oid) {
    /** {map-ac handoverControl(11)}, which a version follows (TS 29.002 17.3.3). */
    private static final Octets HANDOVER_CONTROL = Octets.fromHex("04000001000b");

    public ApplicationContext {
        if (!ObjectIds.isValid(oid)) {
            throw new IllegalArgumentException(oid + " is not an object identifier");
        }
    }

    public static ApplicationContext handoverControl(int version) {
        if (version < 1 || version > 127) {
            throw new IllegalArgumentException("a context's version is 1 to 127, not " + version);
        }
        return new ApplicationContext(HANDOVER_CONTROL.concat(Octets.of(version)));
    }

    public boolean isHandoverControl() {
        return handoverControlVersion() != 0;
    }

    /** The version of handoverControlContext that this names, or 0 if it names another context. */
    public int handoverControlVersion() {
        int prefix = HANDOVER_CONTROL.length();
        if (oid.length() != prefix + 1) {
            return 0;
        }
        for (int i = 0; i < prefix; i++) {
            if (oid.get(i) != HANDOVER_CONTROL.get(i)) {
                return 0;
            }
        }
        return oid.get(prefix);
    }

    /** The arcs, with dots between them. */
    @Override
    public String toString() {
        return ObjectIds.dotted(oid);
    }
}
