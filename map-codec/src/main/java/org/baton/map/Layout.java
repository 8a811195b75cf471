package org.baton.map;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.baton.base.Octets;
import org.baton.map.ber.BerGuard;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The wire form of one argument or result.
 *
 * @param type what errors call it; different for every layout
 * @param tag the tag of the SEQUENCE, or {@link #BARE} if the one field stands alone
 * @param fields in the order in which they are sent
 */
record Layout(String type, int version, int tag, List<Field> fields) {
    static final int BARE = -1;

    private static final int FIELD_HEADER_OCTETS = 32;

    /** @param formerTag one under which older peers send the field; it is read, and never sent */
    record Field(int tag, int formerTag, Parameter<?> parameter, boolean mandatory) {
        Field(int tag, Parameter<?> parameter) {
            this(tag, tag, parameter, false);
        }

        Field required() {
            return new Field(tag, formerTag, parameter, true);
        }

        Field formerly(int other) {
            return new Field(tag, other, parameter, mandatory);
        }
    }

    /** Null if no field has a value. */
    @Nullable
    Octets encode(Parameters parameters) {
        BerWriter out = new BerWriter(parameters.octets() + FIELD_HEADER_OCTETS);
        int mark = tag == BARE ? 0 : out.open(tag);
        boolean empty = true;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Octets contents = parameters.raw(field.parameter());
            if (contents == null && field.mandatory()) {
                throw new IllegalArgumentException(type + " needs " + field.parameter());
            }
            if (contents != null && version == 2 && field.parameter() == Parameter.AN_APDU) {
                contents = SignalInfos.toVersion2(requireNonNull(parameters.get(Parameter.AN_APDU)), contents);
            }
            out.element(field.tag(), contents);
            empty &= contents == null;
        }
        Parameters.Unknown unknown = parameters.unknown();
        if (unknown != null && unknown.type().equals(type)) {
            out.verbatim(unknown.elements());
        } else if (empty) {
            return null;
        }
        return (tag == BARE ? out : out.close(mark)).toOctets();
    }

    /** Null reads as a SEQUENCE with no fields. */
    Parameters decode(@Nullable Octets element) {
        if (element == null) {
            checkMandatory(0, 0);
            return Parameters.EMPTY;
        }
        BerReader outer = new BerReader(type, BerGuard.WIDEST.check(type, element));
        Parameters.Builder parameters = Parameters.builder();
        if (tag == BARE) {
            read(fields.get(0), outer, parameters);
            return parameters.build();
        }
        BerReader in = outer.enter(tag);
        BerWriter unknown = null;
        long seen = 0;
        while (in.hasNext()) {
            int index = find(in, seen);
            if (index < 0) {
                unknown = (unknown == null ? new BerWriter(0) : unknown).verbatim(in.element());
            } else {
                read(fields.get(index), in, parameters);
                seen |= 1L << index;
            }
        }
        checkMandatory(seen, in.position());
        if (unknown != null) {
            parameters.putUnknown(new Parameters.Unknown(type, unknown.toOctets()));
        }
        return parameters.build();
    }

    /** The first field not yet seen that has the next element's tag, or -1 if the layout does not know the tag. */
    private int find(BerReader in, long seen) {
        int next = currentTag(in.peek());
        Field repeated = null;
        for (int i = 0; i < fields.size(); i++) {
            if (Tags.same(fields.get(i).tag(), next)) {
                if ((seen & 1L << i) == 0) {
                    return i;
                }
                repeated = fields.get(i);
            }
        }
        if (repeated != null) {
            throw in.fault(repeated.parameter() + " is repeated");
        }
        return -1;
    }

    /** A former tag counts only in its own form, since its number may since have gone to another field. */
    private int currentTag(int received) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).formerTag() == received) {
                return fields.get(i).tag();
            }
        }
        return received;
    }

    private void read(Field field, BerReader in, Parameters.Builder parameters) {
        Octets contents = in.contents(in.peek() == field.formerTag() ? field.formerTag() : field.tag());
        int origin = in.position() - contents.length();
        if (field.parameter() == Parameter.AN_APDU) {
            contents = SignalInfos.received(contents, version);
        }
        if (contents != null) {
            parameters.putRaw(field.parameter(), contents, origin);
        }
    }

    private void checkMandatory(long seen, int offset) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).mandatory() && (seen & 1L << i) == 0) {
                throw new MapDataException(
                        MapError.DATA_MISSING, type, offset, fields.get(i).parameter() + " is missing");
            }
        }
    }
}
