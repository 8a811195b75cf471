package org.baton.system;

import static org.baton.system.Exchange.ASSIGNMENT;
import static org.baton.system.Exchange.CANCELLATION;
import static org.baton.system.Exchange.PREPARATION;
import static org.baton.system.Exchange.SECURITY;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.baton.simulator.Channel;
import org.baton.simulator.Signal;
import org.baton.simulator.Watcher;

/** Recognises the orders of messages that one call goes through, as they really fell out at its radio nodes. */
final class Sightings implements Watcher {
    enum Sight {
        RETRY_FROM_BSS,
        UNANNOUNCED_RETRY,
        RETRY_FROM_RNS,
        RETRY_ARRIVED,
        RETRY_REFUSED,
        RETRY_REVERTED,
        RETRY_WITHOUT_HANDOVER,
        ASSIGNMENT_INTERRUPTED,
        ASSIGNMENT_TRIGGERED,
        ASSIGNMENT_SERVED,
        ASSIGNMENT_IGNORED,
        SECURITY_TRIGGERED,
        SECURITY_SERVED,
        SECURITY_IGNORED,
        CANCELLED_FOR_A_REQUEST,
        CROSSED_TO_TRAFFIC,
        CROSSED_TO_SIGNALLING,
        CROSSED_BEARER_CHANGE,
        CROSSED_FIRST_CIPHERING,
        CROSSED_NEW_KEYS,
        CIPHERING_CROSSED_THE_COMMAND,
        NAS_FOR_A_DEAF_RNS,
        UPLINK_BEFORE_COMPLETE,
        LATE_ANSWER
    }

    private static final int INTERACTION_WITH_OTHER_PROCEDURE = 32;

    private final Consumer<Sight> seen;

    /** What the serving node has been asked, and has not answered. */
    private final Set<Exchange> pending = EnumSet.noneOf(Exchange.class);

    /** The channel that has asked for a handover, until that has ended. */
    private Channel source;

    private boolean commanded;
    private boolean nasMeanwhile;
    private boolean announced;
    private boolean retrying;
    private boolean acknowledged;
    private boolean withdrawn;
    private boolean secured;
    private boolean detected;
    private Sight asking;
    private boolean asked;

    Sightings(Consumer<Sight> seen) {
        this.seen = seen;
    }

    /** What to call the core's next request, should it cross a handover. */
    void expect(Sight crossed) {
        asking = crossed;
    }

    @Override
    public void atCore(boolean sent, Signal signal) {
        nasMeanwhile |= sent && commanded && Exchange.isNas(signal);
        if (isRequest(sent ? Exchange.begunBy(signal) : Exchange.endedBy(signal))) {
            asked = sent;
            checkCrossing();
            see(!sent && announced && !Exchange.grants(signal), Sight.RETRY_WITHOUT_HANDOVER);
            announced = false;
        }
    }

    @Override
    public void atRadio(Channel channel, boolean sent, Signal signal) {
        Exchange begun = Exchange.begunBy(signal);
        Exchange ended = Exchange.endedBy(signal);
        if (isRequest(begun)) {
            pending.add(begun);
        } else if (isRequest(ended)) {
            onAnswer(ended, signal);
        } else if (begun == PREPARATION && source != channel) {
            onRequired(channel, signal);
        } else if (ended == PREPARATION) {
            onPrepared(signal);
        } else if (begun == CANCELLATION || (channel == source && signal.name().equals("HANDOVER FAILURE"))) {
            onCancel(signal);
        } else if (sent) {
            fromTarget(signal);
        }
    }

    private void onAnswer(Exchange exchange, Signal answer) {
        pending.remove(exchange);
        boolean triggered = Exchange.saysRelocationTriggered(answer);
        if (Exchange.saysDirectedRetry(answer)) {
            announced = true;
        } else if (source == null) {
            see(triggered, Sight.ASSIGNMENT_INTERRUPTED);
        } else if (exchange == ASSIGNMENT) {
            seen.accept(triggered ? Sight.ASSIGNMENT_TRIGGERED : Sight.ASSIGNMENT_SERVED);
        } else {
            seen.accept(triggered ? Sight.SECURITY_TRIGGERED : Sight.SECURITY_SERVED);
            secured = !triggered && Exchange.grants(answer);
        }
    }

    private void onRequired(Channel channel, Signal required) {
        source = channel;
        commanded = false;
        nasMeanwhile = false;
        acknowledged = false;
        withdrawn = false;
        secured = false;
        retrying = announced || Exchange.saysDirectedRetry(required);
        if (retrying) {
            pending.remove(ASSIGNMENT);
            seen.accept(
                    channel.cell().isUmts()
                            ? Sight.RETRY_FROM_RNS
                            : announced ? Sight.RETRY_FROM_BSS : Sight.UNANNOUNCED_RETRY);
        }
        announced = false;
        checkCrossing();
    }

    private void onPrepared(Signal answer) {
        if (source == null) {
            return;
        }
        if (!Exchange.grants(answer)) {
            end(Sight.RETRY_REFUSED);
            return;
        }
        commanded = true;
        see(pending.remove(ASSIGNMENT), Sight.ASSIGNMENT_IGNORED);
        see(pending.remove(SECURITY), Sight.SECURITY_IGNORED);
        see(secured, Sight.CIPHERING_CROSSED_THE_COMMAND);
    }

    private void onCancel(Signal cancel) {
        boolean rns = cancel instanceof Signal.Iu;
        see(rns && cancel.cause() == INTERACTION_WITH_OTHER_PROCEDURE, Sight.CANCELLED_FOR_A_REQUEST);
        see(rns && nasMeanwhile, Sight.NAS_FOR_A_DEAF_RNS);
        see(acknowledged && !commanded, Sight.LATE_ANSWER);
        withdrawn = !commanded;
        retrying &= commanded;
        end(Sight.RETRY_REVERTED);
    }

    private void fromTarget(Signal signal) {
        if (Exchange.isAcknowledge(signal)) {
            acknowledged = true;
            see(withdrawn, Sight.LATE_ANSWER);
        } else if (Exchange.isDetect(signal)) {
            detected = true;
        } else if (Exchange.isComplete(signal)) {
            detected = false;
            end(Sight.RETRY_ARRIVED);
        } else if (detected && Exchange.isNas(signal)) {
            detected = false;
            seen.accept(Sight.UPLINK_BEFORE_COMPLETE);
        }
    }

    private void end(Sight ofRetry) {
        see(retrying, ofRetry);
        retrying = false;
        commanded = false;
        source = null;
    }

    private void checkCrossing() {
        if (asked && source != null && asking != null) {
            seen.accept(asking);
            asking = null;
        }
    }

    private void see(boolean happened, Sight sight) {
        if (happened) {
            seen.accept(sight);
        }
    }

    private static boolean isRequest(Exchange exchange) {
        return exchange == ASSIGNMENT || exchange == SECURITY;
    }
}
