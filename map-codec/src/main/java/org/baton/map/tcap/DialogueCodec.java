package org.baton.map.tcap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.baton.map.tcap.DialoguePortion.Abort;
import org.baton.map.tcap.DialoguePortion.Diagnostic;
import org.baton.map.tcap.DialoguePortion.Request;
import org.baton.map.tcap.DialoguePortion.Response;
import org.baton.map.tcap.DialoguePortion.Source;
import org.jspecify.annotations.Nullable;
import org.mobicents.protocols.asn.AsnOutputStream;
import org.mobicents.protocols.ss7.tcap.asn.AbortSource;
import org.mobicents.protocols.ss7.tcap.asn.AbortSourceType;
import org.mobicents.protocols.ss7.tcap.asn.ApplicationContextName;
import org.mobicents.protocols.ss7.tcap.asn.DialogAPDU;
import org.mobicents.protocols.ss7.tcap.asn.DialogAbortAPDU;
import org.mobicents.protocols.ss7.tcap.asn.DialogRequestAPDU;
import org.mobicents.protocols.ss7.tcap.asn.DialogResponseAPDU;
import org.mobicents.protocols.ss7.tcap.asn.DialogServiceProviderType;
import org.mobicents.protocols.ss7.tcap.asn.DialogServiceUserType;
import org.mobicents.protocols.ss7.tcap.asn.EncodeException;
import org.mobicents.protocols.ss7.tcap.asn.ParseException;
import org.mobicents.protocols.ss7.tcap.asn.ProtocolVersion;
import org.mobicents.protocols.ss7.tcap.asn.Result;
import org.mobicents.protocols.ss7.tcap.asn.ResultSourceDiagnostic;
import org.mobicents.protocols.ss7.tcap.asn.ResultType;
import org.mobicents.protocols.ss7.tcap.asn.TcapFactory;

/**
 * The contents of a dialogue portion, on jSS7's APDU codecs (Q.773 4.2.3). The user information goes round them:
 * jSS7 would keep only its first item, and refuse a whole APDU for an item that nobody needs.
 */
final class DialogueCodec {
    private static final int USER_INFORMATION = Tags.constructed(30);
    private static final List<DialogServiceUserType> USER_DIAGNOSTICS = List.of(
            DialogServiceUserType.Null, DialogServiceUserType.NoReasonGive, DialogServiceUserType.AcnNotSupported);
    private static final List<DialogServiceProviderType> PROVIDER_DIAGNOSTICS = List.of(
            DialogServiceProviderType.Null,
            DialogServiceProviderType.NoReasonGiven,
            DialogServiceProviderType.NoCommonDialogPortion);

    // Nearly every handover opens with the same two portions, so they are coded once.
    private static final Map<DialoguePortion, Octets> USUAL_PORTIONS = new HashMap<>();
    private static final Map<Octets, DialoguePortion> USUAL_APDUS = new HashMap<>();

    static {
        for (int version = 2; version <= 3; version++) {
            ApplicationContext context = ApplicationContext.handoverControl(version);
            for (DialoguePortion usual : List.of(Request.of(context), Response.accept(context))) {
                Octets apdu = encodeApdu(usual);
                USUAL_APDUS.put(apdu, usual);
                USUAL_PORTIONS.put(usual, External.STRUCTURED_DIALOGUE.wrap(apdu));
            }
        }
    }

    private DialogueCodec() {}

    static DialoguePortion decode(BerReader portion) {
        return decode(portion, External.STRUCTURED_DIALOGUE);
    }

    /** AUDT has the tag and the fields of AARQ. */
    static Request decodeUnidirectional(BerReader portion) {
        if (decode(portion, External.UNSTRUCTURED_DIALOGUE) instanceof Request request) {
            return request;
        }
        throw portion.fault("a Unidirectional's dialogue portion is not an AUDT");
    }

    static Octets encode(DialoguePortion dialogue, boolean unidirectional) {
        if (unidirectional) {
            return External.UNSTRUCTURED_DIALOGUE.wrap(encodeApdu(dialogue));
        }
        Octets usual = USUAL_PORTIONS.get(dialogue);
        return usual != null ? usual : External.STRUCTURED_DIALOGUE.wrap(encodeApdu(dialogue));
    }

    private static DialoguePortion decode(BerReader portion, External syntax) {
        int start = portion.position();
        BerReader value = syntax.unwrap(portion);
        if (value == null) {
            throw new DecodeException(TcapCodec.LAYER, start, "the dialogue portion has an unknown abstract syntax");
        }
        int origin = value.position();
        Octets apdu = value.element();
        DialoguePortion usual = USUAL_APDUS.get(apdu);
        return usual != null ? usual : decodeApdu(apdu, origin);
    }

    private static DialoguePortion decodeApdu(Octets apdu, int origin) {
        BerReader outer = new BerReader(TcapCodec.LAYER, apdu);
        int tag = outer.peek();
        if (!Tags.isConstructed(tag)) {
            throw new DecodeException(TcapCodec.LAYER, origin, "the dialogue APDU is primitive");
        }
        BerReader fields = outer.enter(tag);
        BerWriter bare = new BerWriter(apdu.length());
        int mark = bare.open(tag);
        while (fields.hasNext() && fields.peek() != USER_INFORMATION) {
            bare.verbatim(fields.element());
        }
        Octets userInformation = fields.optional(USER_INFORMATION);
        try {
            CheckedInput in = new CheckedInput(bare.close(mark).toOctets(), origin);
            return fromJss7(TcapFactory.createDialogAPDU(in, in.readTag(), false), userInformation);
        } catch (DecodeException e) {
            throw e;
        } catch (ParseException | IOException | RuntimeException e) {
            throw new DecodeException(TcapCodec.LAYER, origin, "malformed dialogue APDU: " + e.getMessage());
        }
    }

    private static DialoguePortion fromJss7(DialogAPDU apdu, @Nullable Octets userInformation) {
        if (apdu instanceof DialogRequestAPDU request) {
            checkVersion(request.getProtocolVersion());
            return new Request(context(request.getApplicationContextName()), userInformation);
        }
        if (apdu instanceof DialogResponseAPDU response) {
            checkVersion(response.getProtocolVersion());
            ResultSourceDiagnostic source = response.getResultSourceDiagnostic();
            int diagnostic = source.getDialogServiceUserType() != null
                    ? USER_DIAGNOSTICS.indexOf(source.getDialogServiceUserType())
                    : USER_DIAGNOSTICS.size() + PROVIDER_DIAGNOSTICS.indexOf(source.getDialogServiceProviderType());
            return new Response(
                    context(response.getApplicationContextName()),
                    response.getResult().getResultType() == ResultType.Accepted,
                    Diagnostic.values()[diagnostic],
                    userInformation);
        }
        boolean byUser = ((DialogAbortAPDU) apdu).getAbortSource().getAbortSourceType() == AbortSourceType.User;
        return new Abort(byUser ? Source.USER : Source.PROVIDER, userInformation);
    }

    /** An absent protocol version means version 1. */
    private static void checkVersion(@Nullable ProtocolVersion version) {
        if (version != null && !version.isSupportedVersion()) {
            throw new IllegalArgumentException("its protocol version is not 1");
        }
    }

    private static ApplicationContext context(ApplicationContextName name) {
        return new ApplicationContext(ObjectIds.of(name.getOid()));
    }

    private static Octets encodeApdu(DialoguePortion dialogue) {
        AsnOutputStream out = new AsnOutputStream();
        try {
            toJss7(dialogue).encode(out);
        } catch (EncodeException e) {
            throw new IllegalStateException("jSS7 refused a complete dialogue APDU", e);
        }
        BerReader bare = new BerReader(TcapCodec.LAYER, Octets.wrap(out.toByteArray()));
        BerWriter apdu = new BerWriter(out.size());
        int mark = apdu.open(bare.peek());
        return apdu.verbatim(bare.contents(bare.peek()))
                .element(USER_INFORMATION, dialogue.userInformation())
                .close(mark)
                .toOctets();
    }

    private static DialogAPDU toJss7(DialoguePortion dialogue) {
        if (dialogue instanceof Request request) {
            DialogRequestAPDU apdu = TcapFactory.createDialogAPDURequest();
            apdu.setApplicationContextName(name(request.context()));
            return apdu;
        }
        if (dialogue instanceof Response response) {
            Result result = TcapFactory.createResult();
            result.setResultType(response.accepted() ? ResultType.Accepted : ResultType.RejectedPermanent);
            DialogResponseAPDU apdu = TcapFactory.createDialogAPDUResponse();
            apdu.setApplicationContextName(name(response.context()));
            apdu.setResult(result);
            apdu.setResultSourceDiagnostic(diagnostic(response.diagnostic().ordinal()));
            return apdu;
        }
        AbortSource source = TcapFactory.createAbortSource();
        source.setAbortSourceType(
                ((Abort) dialogue).source() == Source.USER ? AbortSourceType.User : AbortSourceType.Provider);
        DialogAbortAPDU apdu = TcapFactory.createDialogAPDUAbort();
        apdu.setAbortSource(source);
        return apdu;
    }

    private static ResultSourceDiagnostic diagnostic(int index) {
        ResultSourceDiagnostic diagnostic = TcapFactory.createResultSourceDiagnostic();
        if (index < USER_DIAGNOSTICS.size()) {
            diagnostic.setDialogServiceUserType(USER_DIAGNOSTICS.get(index));
        } else {
            diagnostic.setDialogServiceProviderType(PROVIDER_DIAGNOSTICS.get(index - USER_DIAGNOSTICS.size()));
        }
        return diagnostic;
    }

    private static ApplicationContextName name(ApplicationContext context) {
        return TcapFactory.createApplicationContextName(ObjectIds.arcs(context.oid()));
    }
}
