package org.baton.bssmap;

import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * A BSSMAP message (TS 48.008 3.2.1). Values are decoded when they are asked for, so a fault in an element that nobody
 * reads does no harm. An accessor throws {@link DecodeException} if its element is malformed, or mandatory and absent.
 */
public sealed interface Bssmap extends Bssap
        permits AssignmentComplete,
                AssignmentFailure,
                AssignmentRequest,
                BssInvokeTrace,
                ChannelModifyRequest,
                CipherModeCommand,
                CipherModeComplete,
                CipherModeReject,
                ClassmarkRequest,
                ClassmarkUpdate,
                ClearCommand,
                ClearComplete,
                ClearRequest,
                CommonId,
                CompleteLayer3Information,
                Confusion,
                HandoverCommand,
                HandoverComplete,
                HandoverDetect,
                HandoverFailure,
                HandoverPerformed,
                HandoverRequest,
                HandoverRequestAcknowledge,
                HandoverRequired,
                HandoverRequiredReject,
                HandoverSucceeded,
                LsaInformation,
                MscInvokeTrace,
                Paging,
                PerformLocationAbort,
                PerformLocationRequest,
                PerformLocationResponse,
                QueuingIndication,
                Reset,
                ResetAcknowledge,
                SapiNReject,
                Bssmap.Other {
    /** The message type octet. */
    int type();

    Elements elements();

    /** The typed record for a message type, or {@link Other} where there is none. */
    static Bssmap of(int type, Elements elements) {
        Bssmap typed = typed(type, elements);
        return typed != null ? typed : new Other(type, elements);
    }

    static BssmapBuilder builder(MessageType type) {
        return new BssmapBuilder(type);
    }

    /** Null if the type is unknown. */
    default @Nullable MessageType messageType() {
        return MessageType.byCode(type());
    }

    /** The specification's name, or the code of an unknown type. */
    default String name() {
        MessageType known = messageType();
        return known != null
                ? known.specName()
                : "BSSMAP 0x" + Octets.of(type()).hex();
    }

    /** The mandatory elements that are absent: see {@link MessageType#missing}. */
    default List<Ie<?>> missing() {
        MessageType known = messageType();
        return known != null ? known.missing(elements()) : List.of();
    }

    /** Replaces the element's first occurrence, or inserts it where the layout puts it. The others keep their order. */
    default <T> Bssmap with(Ie<T> ie, T value) {
        MessageType known = messageType();
        if (known == null || elements().has(ie)) {
            return of(type(), elements().with(ie, value));
        }
        return of(type(), WireOrder.insert(known.layout(), elements().list(), Element.of(ie, value)));
    }

    /** Drops every occurrence of the element. */
    default Bssmap without(Ie<?> ie) {
        return of(type(), elements().without(ie));
    }

    private static @Nullable Bssmap typed(int type, Elements elements) {
        MessageType known = MessageType.byCode(type);
        if (known == null) {
            return null;
        }
        return switch (known) {
            case ASSIGNMENT_REQUEST -> new AssignmentRequest(elements);
            case ASSIGNMENT_COMPLETE -> new AssignmentComplete(elements);
            case ASSIGNMENT_FAILURE -> new AssignmentFailure(elements);
            case CHANNEL_MODIFY_REQUEST -> new ChannelModifyRequest(elements);
            case HANDOVER_REQUEST -> new HandoverRequest(elements);
            case HANDOVER_REQUIRED -> new HandoverRequired(elements);
            case HANDOVER_REQUEST_ACKNOWLEDGE -> new HandoverRequestAcknowledge(elements);
            case HANDOVER_COMMAND -> new HandoverCommand(elements);
            case HANDOVER_COMPLETE -> new HandoverComplete(elements);
            case HANDOVER_SUCCEEDED -> new HandoverSucceeded(elements);
            case HANDOVER_FAILURE -> new HandoverFailure(elements);
            case HANDOVER_PERFORMED -> new HandoverPerformed(elements);
            case HANDOVER_REQUIRED_REJECT -> new HandoverRequiredReject(elements);
            case HANDOVER_DETECT -> new HandoverDetect(elements);
            case CLEAR_COMMAND -> new ClearCommand(elements);
            case CLEAR_COMPLETE -> new ClearComplete(elements);
            case CLEAR_REQUEST -> new ClearRequest(elements);
            case SAPI_N_REJECT -> new SapiNReject(elements);
            case CONFUSION -> new Confusion(elements);
            case PERFORM_LOCATION_REQUEST -> new PerformLocationRequest(elements);
            case LSA_INFORMATION -> new LsaInformation(elements);
            case PERFORM_LOCATION_RESPONSE -> new PerformLocationResponse(elements);
            case PERFORM_LOCATION_ABORT -> new PerformLocationAbort(elements);
            case COMMON_ID -> new CommonId(elements);
            case RESET -> new Reset(elements);
            case RESET_ACKNOWLEDGE -> new ResetAcknowledge(elements);
            case MSC_INVOKE_TRACE -> new MscInvokeTrace(elements);
            case BSS_INVOKE_TRACE -> new BssInvokeTrace(elements);
            case PAGING -> new Paging(elements);
            case CIPHER_MODE_COMMAND -> new CipherModeCommand(elements);
            case CLASSMARK_UPDATE -> new ClassmarkUpdate(elements);
            case CIPHER_MODE_COMPLETE -> new CipherModeComplete(elements);
            case QUEUING_INDICATION -> new QueuingIndication(elements);
            case COMPLETE_LAYER_3_INFORMATION -> new CompleteLayer3Information(elements);
            case CLASSMARK_REQUEST -> new ClassmarkRequest(elements);
            case CIPHER_MODE_REJECT -> new CipherModeReject(elements);
            default -> null;
        };
    }

    /** A message, known or not, that has no record of its own. */
    record Other(int type, Elements elements) implements Bssmap {
        public Other {
            Values.unsigned("message type", type, 8);
            if (typed(type, elements) != null) {
                throw new IllegalArgumentException(MessageType.byCode(type) + " has its own record: use Bssmap.of");
            }
        }
    }
}
