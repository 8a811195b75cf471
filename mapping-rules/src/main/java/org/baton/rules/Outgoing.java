package org.baton.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.BssmapBuilder;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Element;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameters;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.jspecify.annotations.Nullable;

/** A message that is being built, from nothing or from a received one of the same type. */
final class Outgoing {
    private static final Field BSSMAP_CAUSE = Vocabulary.FIELDS.get("bssmap.Cause");
    private static final Field RANAP_CAUSE = Vocabulary.FIELDS.get("ranap.Cause");

    /** @param value null to remove the element */
    private record Change(Field field, @Nullable Octets value, boolean spare) {}

    private final MessageKind kind;
    private final @Nullable Signal original;
    private final List<Change> changes = new ArrayList<>();
    private Parameters.@Nullable Builder parameters;
    private boolean differs;

    Outgoing(MessageKind kind, @Nullable Signal original) {
        this.kind = kind;
        this.original = original;
    }

    static boolean hasPlace(MessageKind kind, Field field) {
        if (field instanceof Field.RanapField ranap) {
            return kind.ranap() != null && kind.ranap().slot(ranap.ie().id()) != null;
        }
        if (field instanceof Field.DtapField) {
            return kind == MessageKind.DTAP;
        }
        return field instanceof Field.MapField || kind.bssmap() != null;
    }

    void set(Field field, @Nullable Octets value, boolean spare) {
        if (field instanceof Field.MapField map) {
            if (value != null) {
                setParameter(map, value, spare);
            }
        } else if (value != null || original != null) {
            changes.add(new Change(field, value, spare));
            differs |= original == null || !Objects.equals(value, field.read(original));
        }
    }

    private void setParameter(Field.MapField field, Octets value, boolean spare) {
        parameters = parameters == null ? Parameters.builder() : parameters;
        try {
            parameters.putRaw(field.parameter(), value);
        } catch (DecodeException e) {
            if (!spare) {
                throw e;
            }
        }
    }

    /** A message with no Cause of its own has it in its list of RABs, where an element row has put it. */
    void setCause(int cause) {
        Field field = kind.protocol() == AccessProtocol.BSSAP ? BSSMAP_CAUSE : RANAP_CAUSE;
        if (hasPlace(kind, field)) {
            changes.removeIf(change -> change.field() == field);
            set(
                    field,
                    field == BSSMAP_CAUSE
                            ? Ie.CAUSE.encode(new org.baton.bssmap.Cause(cause))
                            : RanapIe.CAUSE.encode(new org.baton.ranap.Cause(cause)),
                    false);
        }
    }

    /** @param strict whether even a message that was received so must have its mandatory elements */
    Signal build(boolean strict, List<Row> rows) {
        Pdu pdu;
        if (original != null && !differs) {
            pdu = original.pdu();
        } else if (kind.protocol() == AccessProtocol.RANAP) {
            pdu = Pdu.of(ranap());
        } else {
            pdu = Pdu.of(fitting(kind == MessageKind.DTAP ? dtap() : bssmap()));
        }
        if (strict || original == null) {
            requireMandatory(pdu);
        }
        return new Signal(pdu, parameters == null ? Parameters.EMPTY : parameters.build(), rows);
    }

    private static void requireMandatory(Pdu pdu) {
        Bssmap bssmap = pdu.bssmap();
        RanapMessage ranap = pdu.ranap();
        Object missing = ranap == null ? null : ranap.missingElement();
        if (bssmap != null) {
            List<Ie<?>> all = bssmap.missing();
            missing = all.isEmpty() ? null : all.get(0);
        }
        if (missing != null) {
            throw new Refusal(Event.INFORMATION_MISSING, "nothing gives " + missing + " for " + pdu.name());
        }
    }

    private RanapMessage ranap() {
        RanapMessage start = original == null ? null : original.pdu().ranap();
        MessageBuilder builder = start == null ? RanapMessage.builder(requireNonNull(kind.ranap())) : start.toBuilder();
        for (Change change : changes) {
            Field.RanapField field = (Field.RanapField) change.field();
            Octets value = change.value();
            try {
                if (value == null) {
                    builder.remove(field.ie());
                } else {
                    builder.addRaw(field.ie().id(), field.encode(value));
                }
            } catch (IllegalArgumentException e) {
                if (!change.spare()) {
                    throw e;
                }
            }
        }
        return builder.build();
    }

    private Bssap dtap() {
        Dtap start = original == null ? null : original.pdu().dtap();
        int dlci = start == null ? 0 : start.dlci();
        Octets layer3 = start == null ? null : start.layer3();
        for (Change change : changes) {
            Octets value = change.value();
            if (((Field.DtapField) change.field()).dlci()) {
                dlci = value == null ? 0 : value.get(0);
            } else {
                layer3 = value;
            }
        }
        if (layer3 == null) {
            throw new Refusal(Event.INFORMATION_MISSING, "nothing gives the content of a DTAP message");
        }
        return new Dtap(dlci, limited(layer3));
    }

    private Bssap bssmap() {
        Bssmap start = original == null ? null : original.pdu().bssmap();
        BssmapBuilder builder = Bssmap.builder(requireNonNull(kind.bssmap()));
        List<Element> kept =
                new ArrayList<>(start == null ? List.of() : start.elements().list());
        for (Change change : changes) {
            Field.BssmapField field = (Field.BssmapField) change.field();
            Octets value = change.value();
            int at = indexOf(kept, field);
            if (value == null || (change.spare() && value.length() > BssapCodec.MAX_BODY_LENGTH)) {
                if (at >= 0) {
                    kept.remove(at);
                }
            } else if (at >= 0) {
                kept.set(at, new Element(field.ie().id(), limited(value)));
            } else {
                kept.add(new Element(field.ie().id(), limited(value)));
            }
        }
        kept.forEach(builder::add);
        return builder.build();
    }

    private static int indexOf(List<Element> elements, Field.BssmapField field) {
        int seen = 0;
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i).id() == field.ie().id() && seen++ == field.occurrence()) {
                return i;
            }
        }
        return -1;
    }

    /** BSSAP has one octet for its length, so a long container may push out the spare elements, the last first. */
    private Bssap fitting(Bssap whole) {
        Bssap message = whole;
        for (int i = changes.size() - 1; i >= 0 && !BssapCodec.fits(message); i--) {
            if (changes.get(i).spare() && message instanceof Bssmap bssmap) {
                message = bssmap.without(((Field.BssmapField) changes.get(i).field()).ie());
            }
        }
        if (!BssapCodec.fits(message)) {
            throw tooLong();
        }
        return message;
    }

    private Octets limited(Octets value) {
        if (value.length() > BssapCodec.MAX_BODY_LENGTH) {
            throw tooLong();
        }
        return value;
    }

    private Refusal tooLong() {
        return new Refusal(Event.TOO_LONG, kind.name() + " would pass the 255 octets that BSSAP can carry");
    }
}
