package org.baton.map.tcap;

import java.util.List;

/** Why a component was rejected (Q.773 4.2.2). */
public record Problem(Kind kind, int code) {
    private static final List<List<String>> NAMES = List.of(
            List.of("unrecognizedComponent", "mistypedComponent", "badlyStructuredComponent"),
            List.of(
                    "duplicateInvokeID",
                    "unrecognizedOperation",
                    "mistypedParameter",
                    "resourceLimitation",
                    "initiatingRelease",
                    "unrecognizedLinkedID",
                    "linkedResponseUnexpected",
                    "unexpectedLinkedOperation"),
            List.of("unrecognizedInvokeID", "returnResultUnexpected", "mistypedParameter"),
            List.of(
                    "unrecognizedInvokeID",
                    "returnErrorUnexpected",
                    "unrecognizedError",
                    "unexpectedError",
                    "mistypedParameter"));

    public static final Problem UNRECOGNIZED_COMPONENT = new Problem(Kind.GENERAL, 0);
    public static final Problem MISTYPED_COMPONENT = new Problem(Kind.GENERAL, 1);
    public static final Problem BADLY_STRUCTURED_COMPONENT = new Problem(Kind.GENERAL, 2);
    public static final Problem DUPLICATE_INVOKE_ID = new Problem(Kind.INVOKE, 0);
    public static final Problem UNRECOGNIZED_OPERATION = new Problem(Kind.INVOKE, 1);
    public static final Problem MISTYPED_ARGUMENT = new Problem(Kind.INVOKE, 2);
    public static final Problem RESOURCE_LIMITATION = new Problem(Kind.INVOKE, 3);
    public static final Problem UNRECOGNIZED_LINKED_ID = new Problem(Kind.INVOKE, 5);
    public static final Problem RESULT_FOR_UNRECOGNIZED_INVOKE_ID = new Problem(Kind.RETURN_RESULT, 0);
    public static final Problem RETURN_RESULT_UNEXPECTED = new Problem(Kind.RETURN_RESULT, 1);
    public static final Problem MISTYPED_RESULT = new Problem(Kind.RETURN_RESULT, 2);
    public static final Problem ERROR_FOR_UNRECOGNIZED_INVOKE_ID = new Problem(Kind.RETURN_ERROR, 0);
    public static final Problem RETURN_ERROR_UNEXPECTED = new Problem(Kind.RETURN_ERROR, 1);
    public static final Problem UNRECOGNIZED_ERROR = new Problem(Kind.RETURN_ERROR, 2);
    public static final Problem UNEXPECTED_ERROR = new Problem(Kind.RETURN_ERROR, 3);
    public static final Problem MISTYPED_ERROR_PARAMETER = new Problem(Kind.RETURN_ERROR, 4);

    /** The alternatives, in the order of their tags. */
    public enum Kind {
        GENERAL,
        INVOKE,
        RETURN_RESULT,
        RETURN_ERROR
    }

    public Problem {
        if (code < 0 || code >= NAMES.get(kind.ordinal()).size()) {
            throw new IllegalArgumentException("there is no " + kind + " problem " + code);
        }
    }

    @Override
    public String toString() {
        return kind + " " + NAMES.get(kind.ordinal()).get(code);
    }
}
