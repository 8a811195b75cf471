package org.baton.map.tcap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * A component (Q.773 4.2.2). An invoke id is -128 to 127. A parameter is a whole element: tag, length and contents.
 * It may hold keys, so {@code toString} gives only its size.
 */
public sealed interface Component {
    static Invoke invoke(int invokeId, int operation, @Nullable Octets parameter) {
        return new Invoke(invokeId, null, Code.local(operation), parameter);
    }

    /** The last result. Without a parameter, it has no place for the operation code either. */
    static ReturnResult result(int invokeId, int operation, @Nullable Octets parameter) {
        return new ReturnResult(invokeId, true, parameter == null ? null : Code.local(operation), parameter);
    }

    static ReturnError error(int invokeId, int error) {
        return new ReturnError(invokeId, Code.local(error), null);
    }

    static Reject reject(@Nullable Integer invokeId, Problem problem) {
        return new Reject(invokeId, problem);
    }

    record Invoke(
            int invokeId,
            @Nullable Integer linkedId,
            Code operation,
            @Nullable Octets parameter) implements Component {
        public Invoke {
            checkId(invokeId);
            checkId(linkedId);
        }

        @Override
        public String toString() {
            String link = linkedId == null ? "" : ", linkedId=" + linkedId;
            return "Invoke[invokeId=" + invokeId + link + ", operation=" + operation + size(parameter) + "]";
        }
    }

    record ReturnResult(
            int invokeId,
            boolean last,
            @Nullable Code operation,
            @Nullable Octets parameter) implements Component {
        public ReturnResult {
            checkId(invokeId);
            if (parameter != null && operation == null) {
                throw new IllegalArgumentException("a result with a parameter needs its operation code");
            }
        }

        @Override
        public String toString() {
            return "ReturnResult[invokeId=" + invokeId + ", last=" + last + ", operation=" + operation + size(parameter)
                    + "]";
        }
    }

    record ReturnError(int invokeId, Code error, @Nullable Octets parameter) implements Component {
        public ReturnError {
            checkId(invokeId);
        }

        @Override
        public String toString() {
            return "ReturnError[invokeId=" + invokeId + ", error=" + error + size(parameter) + "]";
        }
    }

    /** @param invokeId null if the id of the rejected component could not be read */
    record Reject(@Nullable Integer invokeId, Problem problem) implements Component {
        public Reject {
            checkId(invokeId);
        }
    }

    private static void checkId(@Nullable Integer id) {
        if (id != null && (id < Byte.MIN_VALUE || id > Byte.MAX_VALUE)) {
            throw new IllegalArgumentException("an invoke id is -128 to 127, not " + id);
        }
    }

    private static String size(@Nullable Octets parameter) {
        return parameter == null ? "" : ", parameter=" + parameter.length() + " octets";
    }
}
