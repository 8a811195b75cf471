package org.baton.sigtran.sccp;

import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The optional parameters of a message, in their order on the wire, unknown ones included (Q.713 1.5). */
public record OptionalPart(List<Parameter> parameters) {
    public static final OptionalPart NONE = new OptionalPart(List.of());

    public static final int CALLED_ADDRESS = 0x03;
    public static final int CALLING_ADDRESS = 0x04;
    public static final int DATA = 0x0F;
    public static final int SEGMENTATION = 0x10;

    public record Parameter(int name, Octets value) {
        public static Parameter of(int name, SccpAddress address) {
            OctetWriter out = new OctetWriter(address.length());
            address.write(out);
            return new Parameter(name, out.toOctets());
        }

        /** Leaves out the value, since user data may hold a key. */
        @Override
        public String toString() {
            return "Parameter[name=" + name + ", " + value.length() + " octets]";
        }
    }

    public OptionalPart {
        parameters = List.copyOf(parameters);
    }

    public static OptionalPart of(Parameter... parameters) {
        return new OptionalPart(List.of(parameters));
    }

    public @Nullable Octets find(int name) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name() == name) {
                return parameters.get(i).value();
            }
        }
        return null;
    }

    /** The user data, or none. */
    public Octets data() {
        Octets data = find(DATA);
        return data == null ? Octets.EMPTY : data;
    }

    /** The {@link #CALLED_ADDRESS} or the {@link #CALLING_ADDRESS}. */
    public @Nullable SccpAddress address(int name) {
        Octets value = find(name);
        return value == null ? null : SccpAddress.read(new OctetReader(SccpCodec.LAYER, value));
    }
}
