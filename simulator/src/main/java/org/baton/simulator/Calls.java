package org.baton.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The calls of one mobile, as either end of its connection knows them. */
final class Calls {
    private static final int TRANSACTIONS = 7;

    /** @param rab its bearer, under its stream identifier */
    record Call(int transaction, Rab rab, boolean held) {
        Call withHeld(boolean value) {
            return new Call(transaction, rab, value);
        }
    }

    private List<Call> calls = List.of();

    List<Call> all() {
        return calls;
    }

    @Nullable
    Call find(Predicate<Call> test) {
        for (Call call : calls) {
            if (test.test(call)) {
                return call;
            }
        }
        return null;
    }

    @Nullable
    Call of(int transaction) {
        return find(call -> call.transaction() == transaction);
    }

    /** Adds a call as the newest, in place of any with its transaction. */
    void put(Call call) {
        List<Call> next = new ArrayList<>(calls);
        next.removeIf(other -> other.transaction() == call.transaction());
        next.add(0, call);
        calls = List.copyOf(next);
    }

    void remove(int transaction) {
        calls = calls.stream().filter(call -> call.transaction() != transaction).toList();
    }

    void clear() {
        calls = List.of();
    }

    boolean uses(int stream) {
        return find(call -> call.rab().id() == stream) != null;
    }

    long streams() {
        return calls.stream().map(call -> call.rab().id()).distinct().count();
    }

    /** Negative if all are in use. */
    int freeTransaction() {
        for (int transaction = 0; transaction < TRANSACTIONS; transaction++) {
            if (of(transaction) == null) {
                return transaction;
            }
        }
        return -1;
    }

    int freeStream() {
        int stream = 1;
        while (uses(stream)) {
            stream++;
        }
        return stream;
    }
}
