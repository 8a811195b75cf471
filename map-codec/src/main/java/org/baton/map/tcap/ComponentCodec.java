package org.baton.map.tcap;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.jspecify.annotations.Nullable;
import org.mobicents.protocols.asn.AsnOutputStream;
import org.mobicents.protocols.ss7.tcap.asn.EncodeException;
import org.mobicents.protocols.ss7.tcap.asn.ParameterImpl;
import org.mobicents.protocols.ss7.tcap.asn.ParseException;
import org.mobicents.protocols.ss7.tcap.asn.TcapFactory;
import org.mobicents.protocols.ss7.tcap.asn.comp.ErrorCode;
import org.mobicents.protocols.ss7.tcap.asn.comp.ErrorCodeType;
import org.mobicents.protocols.ss7.tcap.asn.comp.Invoke;
import org.mobicents.protocols.ss7.tcap.asn.comp.OperationCode;
import org.mobicents.protocols.ss7.tcap.asn.comp.OperationCodeType;
import org.mobicents.protocols.ss7.tcap.asn.comp.Parameter;
import org.mobicents.protocols.ss7.tcap.asn.comp.Reject;
import org.mobicents.protocols.ss7.tcap.asn.comp.Return;
import org.mobicents.protocols.ss7.tcap.asn.comp.ReturnError;
import org.mobicents.protocols.ss7.tcap.asn.comp.ReturnResultLast;

/** Components, on jSS7's codecs (Q.773 4.2.2). The unqualified component types here are jSS7's. */
final class ComponentCodec {
    private static final int RESULT_LAST = Tags.constructed(2);
    private static final int RESULT_NOT_LAST = Tags.constructed(7);

    private ComponentCodec() {}

    /** @param origin where the component starts in its message */
    static Component decode(Octets element, int origin) {
        try {
            var component = TcapFactory.createComponent(new CheckedInput(element, origin));
            if (component instanceof Reject reject && reject.isLocalOriginated()) {
                return resultWithoutParameter(element, origin, Problems.fromJss7(reject.getProblem()));
            }
            return fromJss7(component);
        } catch (DecodeException e) {
            throw e;
        } catch (ParseException | RuntimeException e) {
            throw new DecodeException(TcapCodec.LAYER, origin, "malformed component: " + e.getMessage());
        }
    }

    static Octets encode(List<Component> components) {
        AsnOutputStream out = new Output();
        try {
            for (int i = 0; i < components.size(); i++) {
                toJss7(components.get(i)).encode(out);
            }
        } catch (EncodeException | ParseException e) {
            throw new IllegalStateException("jSS7 refused a complete component", e);
        }
        return Octets.wrap(out.toByteArray());
    }

    /**
     * jSS7 turns a component that it cannot read into a Reject of its own. One such is in real use, and is accepted
     * here: a result that names its operation but has no parameter.
     */
    private static Component resultWithoutParameter(Octets element, int origin, Problem problem) {
        int tag = element.get(0);
        if (tag == RESULT_LAST || tag == RESULT_NOT_LAST) {
            BerReader fields = new BerReader("TCAP result", element).enter(tag);
            int invokeId = fields.integer(Tags.INTEGER);
            BerReader result = fields.enter(Tags.SEQUENCE);
            Code operation = result.peek() == Tags.OBJECT_IDENTIFIER
                    ? new Code.Global(result.contents(Tags.OBJECT_IDENTIFIER))
                    : Code.local(result.integer(Tags.INTEGER));
            result.expectEnd();
            return new Component.ReturnResult(invokeId, tag == RESULT_LAST, operation, null);
        }
        throw new DecodeException(TcapCodec.LAYER, origin, "malformed component: " + problem);
    }

    private static Component fromJss7(org.mobicents.protocols.ss7.tcap.asn.comp.Component component) {
        if (component instanceof Reject reject) {
            return new Component.Reject(id(reject.getInvokeId()), Problems.fromJss7(reject.getProblem()));
        }
        int id = component.getInvokeId().intValue();
        if (component instanceof Invoke invoke) {
            return new Component.Invoke(
                    id, id(invoke.getLinkedId()), code(invoke.getOperationCode()), element(invoke.getParameter()));
        }
        if (component instanceof ReturnError error) {
            return new Component.ReturnError(id, code(error.getErrorCode()), element(error.getParameter()));
        }
        Return result = (Return) component;
        Code operation = result.getOperationCode() == null ? null : code(result.getOperationCode());
        return new Component.ReturnResult(
                id, result instanceof ReturnResultLast, operation, element(result.getParameter()));
    }

    private static @Nullable Integer id(@Nullable Long id) {
        return id == null ? null : id.intValue();
    }

    private static Code code(OperationCode code) {
        return code.getOperationType() == OperationCodeType.Local
                ? Code.local(code.getLocalOperationCode().intValue())
                : new Code.Global(ObjectIds.of(code.getGlobalOperationCode()));
    }

    private static Code code(ErrorCode code) {
        return code.getErrorType() == ErrorCodeType.Local
                ? Code.local(code.getLocalErrorCode().intValue())
                : new Code.Global(ObjectIds.of(code.getGlobalErrorCode()));
    }

    private static @Nullable Octets element(@Nullable Parameter parameter) {
        if (parameter == null) {
            return null;
        }
        // jSS7 appends whatever follows the parameter to its contents.
        if (parameter.getData().length != parameter.getEncodingLength()) {
            throw new IllegalArgumentException("an element follows the parameter");
        }
        int tag = Tags.of(parameter.getTagClass(), !parameter.isPrimitive(), parameter.getTag());
        return BerWriter.wrap(tag, Octets.wrap(parameter.getData()));
    }

    private static org.mobicents.protocols.ss7.tcap.asn.comp.Component toJss7(Component component)
            throws ParseException {
        if (component instanceof Component.Invoke ours) {
            Invoke invoke = TcapFactory.createComponentInvoke();
            invoke.setInvokeId((long) ours.invokeId());
            if (ours.linkedId() != null) {
                invoke.setLinkedId(ours.linkedId().longValue());
            }
            invoke.setOperationCode(operationCode(ours.operation()));
            invoke.setParameter(new Verbatim(ours.parameter()));
            return invoke;
        }
        if (component instanceof Component.ReturnResult ours) {
            Return result = ours.last()
                    ? TcapFactory.createComponentReturnResultLast()
                    : TcapFactory.createComponentReturnResult();
            result.setInvokeId((long) ours.invokeId());
            if (ours.operation() != null) {
                result.setOperationCode(operationCode(ours.operation()));
                result.setParameter(new Verbatim(ours.parameter()));
            }
            return result;
        }
        if (component instanceof Component.ReturnError ours) {
            ReturnError error = TcapFactory.createComponentReturnError();
            error.setInvokeId((long) ours.invokeId());
            error.setErrorCode(errorCode(ours.error()));
            error.setParameter(new Verbatim(ours.parameter()));
            return error;
        }
        Component.Reject ours = (Component.Reject) component;
        Reject reject = TcapFactory.createComponentReject();
        if (ours.invokeId() != null) {
            reject.setInvokeId(ours.invokeId().longValue());
        }
        reject.setProblem(Problems.toJss7(ours.problem()));
        return reject;
    }

    private static OperationCode operationCode(Code ours) {
        OperationCode code = TcapFactory.createOperationCode();
        if (ours instanceof Code.Local local) {
            code.setLocalOperationCode((long) local.value());
        } else if (ours instanceof Code.Global global) {
            code.setGlobalOperationCode(ObjectIds.arcs(global.oid()));
        }
        return code;
    }

    private static ErrorCode errorCode(Code ours) {
        ErrorCode code = TcapFactory.createErrorCode();
        if (ours instanceof Code.Local local) {
            code.setLocalErrorCode((long) local.value());
        } else if (ours instanceof Code.Global global) {
            code.setGlobalErrorCode(ObjectIds.arcs(global.oid()));
        }
        return code;
    }

    /** jSS7's own stream drops the sign of some negative integers: it writes -232 as 24. */
    private static final class Output extends AsnOutputStream {
        @Override
        public int writeIntegerData(long value) {
            Octets contents = BerWriter.signed(Math.toIntExact(value));
            for (int i = 0; i < contents.length(); i++) {
                write(contents.get(i));
            }
            return contents.length();
        }
    }

    /** A parameter that is already encoded, or none. jSS7's own overruns its buffer when a length falls at the edge. */
    private static final class Verbatim extends ParameterImpl {
        private final @Nullable Octets element;

        Verbatim(@Nullable Octets element) {
            this.element = element;
        }

        @Override
        public void encode(AsnOutputStream out) {
            if (element != null) {
                out.write(element.toByteArray());
            }
        }
    }
}
