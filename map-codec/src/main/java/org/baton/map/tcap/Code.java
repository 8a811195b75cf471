package org.baton.map.tcap;

import org.baton.base.Octets;

/** An operation code or an error code (Q.773 4.2.2). MAP uses only local ones. */
public sealed interface Code {
    static Code local(int value) {
        return new Local(value);
    }

    /** Whether this is the local code {@code value}. */
    default boolean is(int value) {
        return this instanceof Local local && local.value() == value;
    }

    record Local(int value) implements Code {
        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    /** @param oid the contents octets of the object identifier */
    record Global(Octets oid) implements Code {
        public Global {
            if (!ObjectIds.isValid(oid)) {
                throw new IllegalArgumentException(oid + " is not an object identifier");
            }
        }

        @Override
        public String toString() {
            return ObjectIds.dotted(oid);
        }
    }
}
