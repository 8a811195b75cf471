package org.baton.handover.path;

import static org.baton.base.NumberPool.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.baton.handover.Neighbour;
import org.baton.handover.Network.Circuit;
import org.baton.handover.copy.ImageReader;
import org.baton.handover.copy.ImageWriter;
import org.baton.map.IsdnAddress;
import org.baton.map.RelocationNumber;
import org.baton.rules.Event;
import org.baton.rules.Refusal;
import org.baton.rules.Signal;
import org.jspecify.annotations.Nullable;

/** At a relay: the handover numbers of one mobile, and the calls that the anchor sets up to them. */
public final class IncomingTrunk extends Trunk {
    private enum State {
        /** The number is taken, and the anchor has not been told. */
        RESERVED,
        ANNOUNCED,
        /** The anchor has called, and the number is back in its pool. */
        SEIZED
    }

    private final List<Line> lines = new ArrayList<>(0);

    /** The mobile is here, so each call is answered as it comes. */
    private boolean answering;

    IncomingTrunk(Paths paths, Neighbour anchor, User user) {
        super(paths, anchor, user);
    }

    /** Takes a number for each RAB that has none, or else one more for the first (TS 29.002 8.4.1). */
    @Override
    public boolean reserve(List<Integer> rabIds) {
        if (has(State.RESERVED)) {
            return true;
        }
        List<Integer> wanted = new ArrayList<>(rabIds);
        wanted.removeIf(rabId -> lines.stream().anyMatch(line -> line.rabId == rabId));
        for (int rabId : wanted.isEmpty() ? List.of(rabIds.isEmpty() ? 1 : rabIds.get(0)) : wanted) {
            int number = paths.handoverNumbers.take();
            if (number == NONE) {
                withdraw();
                throw new Refusal(Event.NO_HANDOVER_NUMBER_AVAILABLE, "no handover number is free");
            }
            lines.add(new Line(rabId, number));
        }
        return true;
    }

    /** The reserved numbers of these RABs, or with none given of all, which may be called from now on. */
    public List<RelocationNumber> announce(List<Integer> rabIds) {
        List<RelocationNumber> numbers = new ArrayList<>(lines.size());
        for (Line line : lines) {
            if (line.state == State.RESERVED && (rabIds.isEmpty() || rabIds.contains(line.rabId))) {
                numbers.add(new RelocationNumber(IsdnAddress.international(line.announce()), line.rabId));
            }
        }
        withdraw();
        return numbers;
    }

    private void withdraw() {
        free(line -> line.state == State.RESERVED);
    }

    /** The anchor calls once it has the acknowledgement, so T210 runs from there (TS 23.009 7.1). */
    @Override
    public boolean connect(Signal answer) {
        if (has(State.ANNOUNCED)) {
            await();
        }
        return !isConnecting();
    }

    @Override
    public void switchOver() {
        if (!answering) {
            answering = true;
            lines.forEach(Line::answer);
        }
    }

    @Override
    public void keep(List<Integer> rabIds) {
        // The calls are the anchor's to release.
    }

    /** Numbers that are being waited for belong to an earlier request, which was granted. */
    @Override
    public void abandon() {
        boolean awaited = isConnecting();
        free(line -> line.state == State.RESERVED || (line.state == State.ANNOUNCED && !awaited));
    }

    @Override
    public void release() {
        free(line -> true);
    }

    public boolean isConnected() {
        return has(State.SEIZED);
    }

    public boolean awaitsACall() {
        return has(State.ANNOUNCED);
    }

    @Override
    public boolean isEmpty() {
        return lines.isEmpty();
    }

    @Override
    public void write(ImageWriter out) {
        out.flag(answering).u8(lines.size());
        lines.forEach(line -> out.u8(line.rabId)
                .u32(line.number)
                .flag(line.state == State.ANNOUNCED)
                .circuit(line.circuit));
    }

    @Override
    public void read(ImageReader in) {
        answering = in.flag();
        for (int left = in.u8(); left > 0; left--) {
            Line line = new Line(in.u8(), in.taken(paths.handoverNumbers));
            lines.add(line);
            if (in.flag()) {
                line.announce();
            }
            line.circuit = in.circuit(line);
            line.state = line.circuit == null ? line.state : State.SEIZED;
        }
    }

    @Override
    void onTimeout() {
        free(line -> line.state == State.ANNOUNCED);
        if (!answering) {
            user.onFailed(Event.CIRCUIT_FAILURE);
        }
    }

    private boolean has(State state) {
        for (Line line : lines) {
            if (line.state == state) {
                return true;
            }
        }
        return false;
    }

    private void free(Predicate<Line> which) {
        for (Line line : List.copyOf(lines)) {
            if (which.test(line)) {
                line.free();
            }
        }
        if (!has(State.ANNOUNCED)) {
            stopWaiting();
        }
    }

    /** One number, and then the call that was set up to it. */
    final class Line implements Circuit.User {
        private final int rabId;
        private int number;
        private State state = State.RESERVED;
        private @Nullable Circuit circuit;

        private Line(int rabId, int number) {
            this.rabId = rabId;
            this.number = number;
        }

        /** False if the number was given to another neighbour. */
        boolean seize(Neighbour caller, Circuit seized) {
            if (!caller.equals(neighbour)) {
                return false;
            }
            user.guard(() -> {
                returnNumber();
                state = State.SEIZED;
                circuit = seized;
                user.note(false, "IAM");
                user.note(true, "ACM");
                seized.addressComplete();
                if (answering) {
                    answer();
                }
                if (isConnecting() && !has(State.ANNOUNCED)) {
                    stopWaiting();
                    user.onReady();
                }
            });
            return true;
        }

        @Override
        public void onReleased() {
            user.guard(() -> {
                circuit = null;
                lines.remove(this);
                user.note(false, "REL");
                user.onLost(rabId, isConnected());
            });
        }

        private String announce() {
            String digits = paths.handoverNumber(number);
            state = State.ANNOUNCED;
            paths.announced.put(digits, this);
            return digits;
        }

        private void answer() {
            if (circuit != null) {
                user.note(true, "ANM");
                circuit.answer();
            }
        }

        private void free() {
            returnNumber();
            if (circuit != null) {
                user.note(true, "REL");
                circuit.release();
                circuit = null;
            }
            lines.remove(this);
        }

        private void returnNumber() {
            if (state == State.ANNOUNCED) {
                paths.announced.remove(paths.handoverNumber(number));
            }
            if (number != NONE) {
                paths.handoverNumbers.release(number);
                number = NONE;
            }
        }
    }
}
