package org.baton.sigtran.isup;

import java.util.Locale;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.sigtran.isup.IsupMessage.Gra;
import org.baton.sigtran.isup.IsupMessage.Grs;
import org.baton.sigtran.isup.IsupMessage.Iam;
import org.baton.sigtran.isup.IsupMessage.Other;
import org.baton.sigtran.isup.IsupMessage.Rel;
import org.baton.sigtran.isup.IsupMessage.Signal;
import org.mobicents.protocols.ss7.isup.ISUPMessageFactory;
import org.mobicents.protocols.ss7.isup.ISUPParameterFactory;
import org.mobicents.protocols.ss7.isup.ParameterException;
import org.mobicents.protocols.ss7.isup.impl.message.AbstractISUPMessage;
import org.mobicents.protocols.ss7.isup.impl.message.ISUPMessageFactoryImpl;
import org.mobicents.protocols.ss7.isup.impl.message.parameter.ISUPParameterFactoryImpl;
import org.mobicents.protocols.ss7.isup.message.AddressCompleteMessage;
import org.mobicents.protocols.ss7.isup.message.CallProgressMessage;
import org.mobicents.protocols.ss7.isup.message.CircuitGroupResetAckMessage;
import org.mobicents.protocols.ss7.isup.message.CircuitGroupResetMessage;
import org.mobicents.protocols.ss7.isup.message.ConnectMessage;
import org.mobicents.protocols.ss7.isup.message.ISUPMessage;
import org.mobicents.protocols.ss7.isup.message.InitialAddressMessage;
import org.mobicents.protocols.ss7.isup.message.ReleaseMessage;
import org.mobicents.protocols.ss7.isup.message.parameter.BackwardCallIndicators;
import org.mobicents.protocols.ss7.isup.message.parameter.CalledPartyNumber;
import org.mobicents.protocols.ss7.isup.message.parameter.RangeAndStatus;

/**
 * ISUP octets to and from records, on jSS7's codec. Every pointer and length is checked here first, and jSS7 sees the
 * mandatory parts alone, so an optional parameter that it cannot read does not cost a call.
 */
public final class IsupCodec {
    static final int MAX_CIC = 0xFFF;
    static final int MAX_DIGITS = 32;

    private static final String LAYER = "ISUP";
    private static final int MAX_RANGE = 31;
    private static final int LAST_OCTET = 0x80;

    /** Above any called number, cause with diagnostics or range, and below where jSS7 reads a length as negative. */
    private static final int MAX_VARIABLE_OCTETS = 64;

    private static final int ORDINARY_SUBSCRIBER = 0x0A;
    private static final int PLAN_E164 = 1;
    private static final int NO_CHARGE = 1;
    private static final int SUBSCRIBER_FREE = 1;
    private static final int EVENT_PROGRESS = 2;
    private static final int PUBLIC_NETWORK_OF_LOCAL_USER = 2;

    private static final MessageType[] TYPES = MessageType.values();
    private static final ISUPParameterFactory PARAMETERS = new ISUPParameterFactoryImpl();
    private static final ISUPMessageFactory MESSAGES = new ISUPMessageFactoryImpl(PARAMETERS);

    private IsupCodec() {}

    /** @throws DecodeException if the octets are not a whole message */
    public static IsupMessage decode(Octets octets) {
        OctetReader in = new OctetReader(LAYER, octets);
        int cic = (in.u8() | in.u8() << 8) & MAX_CIC;
        int code = in.u8();
        for (MessageType type : TYPES) {
            if (type.code == code) {
                return read(cic, type, mandatoryParts(type, octets, in));
            }
        }
        return new Other(cic, code, in.rest());
    }

    /** @throws IllegalArgumentException if a field is out of its range */
    public static Octets encode(IsupMessage message) {
        if (message.cic() < 0 || message.cic() > MAX_CIC) {
            throw new IllegalArgumentException("CIC " + message.cic() + " is not from 0 to " + MAX_CIC);
        }
        if (message instanceof Other other) {
            return Octets.of(other.cic(), other.cic() >> 8, other.type()).concat(other.body());
        }
        try {
            return Octets.wrap(((AbstractISUPMessage) build(message)).encode());
        } catch (ParameterException e) {
            throw new IllegalArgumentException(message + " cannot be encoded", e);
        }
    }

    private static byte[] mandatoryParts(MessageType type, Octets octets, OctetReader in) {
        in.skip(type.fixedOctets);
        OctetWriter out = new OctetWriter().octets(octets.slice(0, in.position()));
        Octets variable = Octets.EMPTY;
        if (type.hasVariablePart) {
            OctetReader part = follow(octets, in);
            int length = part.u8();
            if (length == 0 || length > MAX_VARIABLE_OCTETS) {
                throw part.fault("the variable part of " + type + " has " + length + " octets");
            }
            Octets value = type == MessageType.REL ? bareCause(part.window(length)) : part.octets(length);
            if (type == MessageType.GRA && length != 2 + value.get(0) / 8) {
                throw part.fault("the status of GRA does not match its range");
            }
            variable = Octets.of(value.length()).concat(value);
            out.u8(type.hasOptionalPart ? 2 : 1);
        }
        if (type.hasOptionalPart) {
            if (in.peek() != 0) {
                OctetReader part = follow(octets, in);
                while (part.u8() != 0) {
                    part.skip(part.u8());
                }
            }
            out.u8(0);
        }
        return out.octets(variable).toOctets().toByteArray();
    }

    /** Without the recommendation and the diagnostics of Q.850 2.1, which jSS7 cannot read. */
    private static Octets bareCause(OctetReader cause) {
        int location = cause.u8();
        if ((location & LAST_OCTET) == 0) {
            cause.skip(1);
        }
        return Octets.of(location | LAST_OCTET, cause.u8() | LAST_OCTET);
    }

    private static OctetReader follow(Octets octets, OctetReader pointers) {
        int target = pointers.position() + pointers.peek();
        if (pointers.peek() == 0 || target >= octets.length()) {
            throw pointers.fault("a pointer leads nowhere");
        }
        pointers.skip(1);
        OctetReader part = new OctetReader(LAYER, octets);
        part.skip(target);
        return part;
    }

    private static IsupMessage read(int cic, MessageType type, byte[] checked) {
        if (!type.hasVariablePart) {
            return new Signal(cic, type);
        }
        try {
            ISUPMessage message = MESSAGES.createCommand(type.code, cic);
            ((AbstractISUPMessage) message).decode(checked, MESSAGES, PARAMETERS);
            return convert(cic, message);
        } catch (ParameterException | RuntimeException e) {
            throw new DecodeException(LAYER, 3, "a mandatory parameter of " + type + " is invalid");
        }
    }

    private static IsupMessage convert(int cic, ISUPMessage message) {
        if (message instanceof InitialAddressMessage iam) {
            CalledPartyNumber number = iam.getCalledPartyNumber();
            String signals = number.getAddress().toLowerCase(Locale.ROOT);
            int endOfPulsing = signals.indexOf('f');
            return new Iam(
                    cic,
                    iam.getTransmissionMediumRequirement().getTransimissionMediumRequirement() & 0xFF,
                    number.getNatureOfAddressIndicator(),
                    checkDigits(endOfPulsing < 0 ? signals : signals.substring(0, endOfPulsing)));
        }
        if (message instanceof ReleaseMessage rel) {
            return new Rel(cic, rel.getCauseIndicators().getCauseValue());
        }
        if (message instanceof CircuitGroupResetMessage grs) {
            return new Grs(cic, checkRange(grs.getRangeAndStatus().getRange()));
        }
        RangeAndStatus group = ((CircuitGroupResetAckMessage) message).getRangeAndStatus();
        return new Gra(cic, checkRange(group.getRange()), Octets.copyOf(group.getStatus()));
    }

    private static ISUPMessage build(IsupMessage message) {
        if (message instanceof Iam iam) {
            return initialAddress(iam);
        }
        if (message instanceof Rel rel) {
            var cause = PARAMETERS.createCauseIndicators();
            cause.setLocation(PUBLIC_NETWORK_OF_LOCAL_USER);
            cause.setCauseValue(rel.cause());
            ReleaseMessage built = MESSAGES.createREL(rel.cic());
            built.setCauseIndicators(cause);
            return built;
        }
        if (message instanceof Grs grs) {
            CircuitGroupResetMessage built = MESSAGES.createGRS(grs.cic());
            built.setRangeAndStatus(range(grs.range()));
            return built;
        }
        if (message instanceof Gra gra) {
            RangeAndStatus group = range(gra.range());
            group.setStatus(gra.status().toByteArray());
            CircuitGroupResetAckMessage built = MESSAGES.createGRA(gra.cic());
            built.setRangeAndStatus(group);
            return built;
        }
        return signal((Signal) message);
    }

    private static ISUPMessage initialAddress(Iam iam) {
        var forward = PARAMETERS.createForwardCallIndicators();
        forward.setIsdnUserPartIndicator(true);
        var category = PARAMETERS.createCallingPartyCategory();
        category.setCallingPartyCategory((byte) ORDINARY_SUBSCRIBER);
        var medium = PARAMETERS.createTransmissionMediumRequirement();
        medium.setTransimissionMediumRequirement(iam.medium());
        CalledPartyNumber number = PARAMETERS.createCalledPartyNumber();
        number.setNatureOfAddresIndicator(iam.natureOfAddress());
        number.setNumberingPlanIndicator(PLAN_E164);
        number.setAddress(checkDigits(iam.called()));
        InitialAddressMessage built = MESSAGES.createIAM(iam.cic());
        built.setNatureOfConnectionIndicators(PARAMETERS.createNatureOfConnectionIndicators());
        built.setForwardCallIndicators(forward);
        built.setCallingPartCategory(category);
        built.setTransmissionMediumRequirement(medium);
        built.setCalledPartyNumber(number);
        return built;
    }

    private static ISUPMessage signal(Signal signal) {
        ISUPMessage built = MESSAGES.createCommand(signal.type().code, signal.cic());
        if (built instanceof AddressCompleteMessage acm) {
            acm.setBackwardCallIndicators(backwardIndicators());
        } else if (built instanceof ConnectMessage con) {
            con.setBackwardCallIndicators(backwardIndicators());
        } else if (built instanceof CallProgressMessage cpg) {
            var event = PARAMETERS.createEventInformation();
            event.setEventIndicator(EVENT_PROGRESS);
            cpg.setEventInformation(event);
        }
        return built;
    }

    private static BackwardCallIndicators backwardIndicators() {
        BackwardCallIndicators indicators = PARAMETERS.createBackwardCallIndicators();
        indicators.setChargeIndicator(NO_CHARGE);
        indicators.setCalledPartysStatusIndicator(SUBSCRIBER_FREE);
        indicators.setIsdnUserPartIndicator(true);
        return indicators;
    }

    private static RangeAndStatus range(int range) {
        RangeAndStatus group = PARAMETERS.createRangeAndStatus();
        group.setRange((byte) checkRange(range));
        return group;
    }

    /** Q.763 3.43. */
    private static int checkRange(int range) {
        if (range < 1 || range > MAX_RANGE) {
            throw new IllegalArgumentException("a group reset's range is from 1 to " + MAX_RANGE + ", not " + range);
        }
        return range;
    }

    private static String checkDigits(String digits) {
        if (!isNumber(digits)) {
            throw new IllegalArgumentException("a called number has 1 to " + MAX_DIGITS + " signals, of 0-9 and a-e");
        }
        return digits;
    }

    static boolean isNumber(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if ("0123456789abcde".indexOf(digits.charAt(i)) < 0) {
                return false;
            }
        }
        return !digits.isEmpty() && digits.length() <= MAX_DIGITS;
    }
}
