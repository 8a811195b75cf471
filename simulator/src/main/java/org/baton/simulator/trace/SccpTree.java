package org.baton.simulator.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.baton.base.Octets;
import org.baton.sigtran.sccp.GlobalTitle;
import org.baton.sigtran.sccp.OptionalPart;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;

/** SCCP as a tree. */
final class SccpTree {
    private SccpTree() {}

    static Field of(Walk walk, Span pdu) {
        SccpMessage message = SccpCodec.decode(pdu.octets());
        List<Field> fields = fixedPart(message);
        Cause cause = SccpNames.cause(message);
        if (cause != null) {
            fields.add(new Field("cause", cause.toString()));
        }
        if (message instanceof SccpMessage.Addressed addressed) {
            fields.add(address("called", addressed.called()));
            fields.add(address("calling", addressed.calling()));
        }
        OptionalPart optional = SccpPayload.optional(message);
        for (OptionalPart.Parameter parameter : optional.parameters()) {
            if (parameter.name() != OptionalPart.DATA) {
                fields.add(parameter(walk, parameter));
            }
        }
        Octets data = SccpPayload.data(message);
        if (!data.isEmpty()) {
            fields.add(data(walk, message, pdu.locateAfterLength(data)));
        }
        return new Field("SCCP", SccpNames.name(message), fields);
    }

    private static Field data(Walk walk, SccpMessage message, Span data) {
        if (SccpPayload.isSegment(message)) {
            return walk.secret("segment", data.octets());
        }
        Layer layer = SccpPayload.guess(data.octets());
        if (layer != null) {
            return walk.open(layer, data);
        }
        // SCCP carries any octets, so data that is not what the subsystem should get is no fault of this message.
        Field octets = walk.secret("data", data.octets());
        Layer expected = SccpPayload.addressed(message);
        if (expected == null) {
            return octets;
        }
        Walk trial = new Walk(Keys.HIDDEN, MapBody.UNKNOWN);
        trial.open(expected, data);
        return octets.with(trial.faults().stream()
                .map(fault -> new Field("not readable", String.valueOf(fault.getMessage())))
                .toList());
    }

    private static List<Field> fixedPart(SccpMessage message) {
        List<Field> fields = new ArrayList<>();
        if (message instanceof SccpMessage.Referenced referenced) {
            fields.add(reference("destination", referenced.destination()));
        }
        if (message instanceof SccpMessage.Cr m) {
            fields.addAll(List.of(
                    reference("source", m.source()), protocolClass(m.protocolClass()), address("called", m.called())));
        } else if (message instanceof SccpMessage.Cc m) {
            fields.addAll(List.of(reference("source", m.source()), protocolClass(m.protocolClass())));
        } else if (message instanceof SccpMessage.Rlsd m) {
            fields.add(reference("source", m.source()));
        } else if (message instanceof SccpMessage.Rlc m) {
            fields.add(reference("source", m.source()));
        } else if (message instanceof SccpMessage.It m) {
            fields.addAll(List.of(reference("source", m.source()), protocolClass(m.protocolClass())));
            fields.addAll(List.of(number("sequencing", m.sequencing()), number("credit", m.credit())));
        } else if (message instanceof SccpMessage.Dt1 m) {
            fields.add(new Field("more data", Boolean.toString(m.more())));
        } else if (message instanceof SccpMessage.Udt m) {
            fields.add(protocolClass(m.protocolClass()));
        } else if (message instanceof SccpMessage.Xudt m) {
            fields.addAll(List.of(protocolClass(m.protocolClass()), number("hop counter", m.hopCounter())));
        } else if (message instanceof SccpMessage.Xudts m) {
            fields.add(number("hop counter", m.hopCounter()));
        }
        return fields;
    }

    private static Field parameter(Walk walk, OptionalPart.Parameter parameter) {
        Octets value = parameter.value();
        return switch (parameter.name()) {
            case OptionalPart.CALLED_ADDRESS, OptionalPart.CALLING_ADDRESS ->
                address(
                        parameter.name() == OptionalPart.CALLED_ADDRESS ? "called" : "calling",
                        requireNonNull(OptionalPart.of(parameter).address(parameter.name())));
            case OptionalPart.SEGMENTATION ->
                new Field(
                        "segmentation",
                        "",
                        List.of(
                                new Field("first", Boolean.toString(value.get(0) >= 0x80)),
                                number("remaining", value.get(0) & 0x0F),
                                new Field("reference", value.slice(1).hex())));
            case 0x09 -> new Field("credit", value.hex());
            case 0x11 -> new Field("hop counter", value.hex());
            case 0x12 -> new Field("importance", value.hex());
            default -> walk.secret("parameter " + Values.hex(parameter.name()), value);
        };
    }

    private static Field address(String name, SccpAddress address) {
        List<Field> fields = new ArrayList<>();
        if (address.pointCode() != SccpAddress.ABSENT) {
            fields.add(M3uaTree.pointCode("point code", address.pointCode()));
        }
        if (address.ssn() != SccpAddress.ABSENT) {
            fields.add(number("SSN", address.ssn()));
        }
        GlobalTitle title = address.globalTitle();
        if (title != null) {
            List<Field> parts = List.of(
                    number("indicator", title.indicator()),
                    number("translation type", title.translationType()),
                    number("numbering plan", title.numberingPlan()),
                    number("nature of address", title.natureOfAddress()));
            fields.add(new Field("global title", title.digits(), parts));
        }
        return new Field(name, address.routeOnSsn() ? "route on SSN" : "route on global title", fields);
    }

    private static Field protocolClass(int octet) {
        boolean returns = (octet & SccpMessage.RETURN_ON_ERROR) != 0;
        return new Field("class", (octet & 0x0F) + (returns ? ", return on error" : ""));
    }

    private static Field reference(String name, int reference) {
        return new Field(name + " reference", String.format(Locale.ROOT, "0x%06x", reference));
    }

    private static Field number(String name, int value) {
        return new Field(name, Integer.toString(value));
    }
}
