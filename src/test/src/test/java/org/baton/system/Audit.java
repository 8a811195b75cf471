package org.baton.system;

import static org.baton.system.Exchange.ASSIGNMENT;
import static org.baton.system.Exchange.CANCELLATION;
import static org.baton.system.Exchange.CLEARING;
import static org.baton.system.Exchange.PREPARATION;
import static org.baton.system.Exchange.SECURITY;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.simulator.Bearer;
import org.baton.simulator.Channel;
import org.baton.simulator.Keys;
import org.baton.simulator.Mobile;
import org.baton.simulator.Signal;
import org.baton.simulator.Watcher;

/**
 * Judges one call by the messages at its core and at its radio nodes, and by the channel and the keys that its mobile
 * really has. It knows nothing of the gateways between them.
 */
final class Audit implements Watcher {
    enum Check {
        /** A ciphered call is never in clear, and has the keys that its core believes it has. */
        CIPHERING,
        /** A call has the bearer that its core believes it has. */
        BEARER,
        /** Each request is answered once. */
        ANSWERS
    }

    /** From a relay's radio node to the anchor and back. Messages that are no further apart than this have crossed. */
    private static final long ROUND_TRIP_MILLIS = 4;

    private static final int TRELOCPREP_EXPIRY = 3;

    private final Mobile mobile;
    private final Timers timers;
    private final BiConsumer<Set<Check>, String> report;

    /** A request that has been withdrawn may still be answered, but is owed nothing. */
    private final Map<Exchange, Integer> unanswered = new EnumMap<>(Exchange.class);

    private final Set<Exchange> owed = EnumSet.noneOf(Exchange.class);
    private boolean ciphered;
    private long cipheredAt;
    private long commandedAt;

    Audit(Mobile mobile, Timers timers, BiConsumer<Set<Check>, String> report) {
        this.mobile = mobile;
        this.timers = timers;
        this.report = report;
    }

    @Override
    public void atCore(boolean sent, Signal signal) {
        Exchange exchange = sent ? Exchange.begunBy(signal) : Exchange.endedBy(signal);
        if (exchange != ASSIGNMENT && exchange != SECURITY && exchange != CLEARING) {
            return;
        }
        if (sent) {
            asked(exchange);
            return;
        }
        answered(exchange, signal);
        if (Exchange.saysRelocationTriggered(signal)) {
            fail(Check.ANSWERS, "had \"relocation triggered\" passed on to its core");
        }
    }

    @Override
    public void atRadio(Channel channel, boolean sent, Signal signal) {
        if (sent) {
            fromRadio(channel, signal);
            return;
        }
        Exchange ended = Exchange.endedBy(signal);
        if (ended == PREPARATION || ended == CANCELLATION) {
            answered(ended, signal);
        }
        if (ended == PREPARATION && Exchange.grants(signal)) {
            commandedAt = timers.now();
        } else if (ended == PREPARATION) {
            owed.remove(CANCELLATION); // TS 25.413 8.10.2
        }
        boolean reachesMobile = Exchange.isNas(signal) || Exchange.begunBy(signal) == ASSIGNMENT;
        if (reachesMobile && ciphered && !channel.isCiphered() && mobile.cell() != null && mobile.radio() == channel) {
            fail(Check.CIPHERING, "was sent " + signal.name() + " in clear");
        }
    }

    private void fromRadio(Channel channel, Signal signal) {
        Exchange begun = Exchange.begunBy(signal);
        if (begun == PREPARATION || begun == CANCELLATION) {
            asked(begun);
        }
        if (begun == CANCELLATION && signal.cause() != TRELOCPREP_EXPIRY) {
            owed.remove(PREPARATION);
        }
        if (!ciphered && Exchange.endedBy(signal) == SECURITY && channel.isCiphered()) {
            ciphered = true;
            cipheredAt = timers.now();
        }
        // No MSC can call back a command that was on the wire when ciphering began. It must then begin it again.
        boolean arrival = Exchange.isDetect(signal) || Exchange.isComplete(signal);
        if (arrival && ciphered && !channel.isCiphered() && commandedAt - cipheredAt > ROUND_TRIP_MILLIS) {
            fail(Check.CIPHERING, "was handed to a channel in clear");
        }
    }

    private void asked(Exchange exchange) {
        unanswered.merge(exchange, 1, Integer::sum);
        owed.add(exchange);
    }

    private void answered(Exchange exchange, Signal answer) {
        int open = unanswered.getOrDefault(exchange, 0);
        if (open == 0) {
            // A request whose answer was lost stays open at the gateway until the next of its kind.
            Check check =
                    exchange == ASSIGNMENT ? Check.BEARER : exchange == SECURITY ? Check.CIPHERING : Check.ANSWERS;
            report.accept(EnumSet.of(Check.ANSWERS, check), described("got one answer too many: " + answer.name()));
        }
        unanswered.put(exchange, Math.max(0, open - 1));
        owed.remove(exchange);
    }

    /** Ask when no procedure of the call is under way. False if there is no call left to judge. */
    boolean atRest() {
        if (!mobile.isConnected() || !mobile.hasNetwork() || !mobile.network().isOpen() || mobile.cell() == null) {
            return false;
        }
        owed.forEach(exchange -> fail(Check.ANSWERS, "got no answer in its " + exchange));
        owed.clear();
        unanswered.clear();
        checkBearer();
        Keys believed = mobile.network().keys();
        if (believed != null && !mobile.radio().isCiphered()) {
            fail(Check.CIPHERING, "goes on in clear");
        } else if (!Objects.equals(kcOf(believed), kcOf(mobile.keys()))) {
            fail(Check.CIPHERING, "has other keys than its core believes");
        }
        return true;
    }

    /** Ask when the call has long been over. The end of a connection answers all else. */
    void atEnd() {
        if (owed.contains(CLEARING)) {
            fail(Check.ANSWERS, "got no answer in its " + CLEARING);
        }
    }

    private void checkBearer() {
        List<Bearer> believed = mobile.network().bearers();
        List<Bearer> real = mobile.radio().bearers();
        if (!services(believed).equals(services(real))) {
            fail(Check.BEARER, "has " + real + ", while its core believes " + believed);
        }
    }

    /** A handover may change the codec. */
    static List<Bearer> services(List<Bearer> bearers) {
        return bearers.stream()
                .map(bearer -> bearer == Bearer.AMR_WB ? Bearer.AMR : bearer)
                .sorted()
                .toList();
    }

    private static Octets kcOf(Keys keys) {
        return keys == null ? null : keys.kc();
    }

    private void fail(Check check, String what) {
        report.accept(Set.of(check), described(what));
    }

    private String described(String what) {
        return "at %d ms %s %s".formatted(timers.now(), mobile, what);
    }
}
