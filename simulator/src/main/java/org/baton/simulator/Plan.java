package org.baton.simulator;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.baton.base.Octets;
import org.baton.map.Parameters;
import org.jspecify.annotations.Nullable;

/** Steers one handover. Unless it says otherwise, the first cell accepts and the mobile arrives. */
public final class Plan {
    /** What the mobile does once it is commanded. */
    public enum Move {
        ARRIVES,
        /** The target reports the completion alone. */
        ARRIVES_UNDETECTED,
        REVERTS,
        IS_LOST
    }

    /**
     * What the source does with an assignment or a security command that comes while it prepares the handover (TS 25.413
     * 8.6.2). Whatever it has not answered when the handover command comes, it never answers.
     */
    public enum Crossing {
        /** Refuses it with the cause "relocation triggered". */
        REFUSES,
        /** The same, and before it asks for the handover it so ends an assignment that is under way (8.2.4). */
        INTERRUPTS,
        /** Carries it out, and goes on with the handover. */
        SERVES,
        /** Gives the handover up, and carries it out. */
        GIVES_WAY,
        /** Carries it out if the preparation fails. */
        SUSPENDS
    }

    final List<Cell> cells;
    List<Answer> answers = List.of(Answer.ACCEPT);
    int cause = Result.NO_CAUSE;
    Move move = Move.ARRIVES;
    Crossing crossing = Crossing.REFUSES;
    int cancelCause = Result.NO_CAUSE;
    boolean responseRequested = true;
    boolean repeated;
    int containerOctets;
    UnaryOperator<Parameters> edit = UnaryOperator.identity();

    @Nullable
    Duration cancelAfter;

    @Nullable
    Duration completion;

    @Nullable
    Octets geranClassmark;

    private Plan(List<Cell> cells) {
        this.cells = cells;
    }

    /** The candidates, best first. Only a BSS names more than one, and they must be of one system. */
    public static Plan to(Cell... cells) {
        if (cells.length == 0) {
            throw new IllegalArgumentException("a handover needs a target cell");
        }
        return new Plan(List.of(cells));
    }

    /** What each candidate answers, in their order. The last answer stands for the rest. */
    public Plan answered(Answer... each) {
        if (each.length == 0) {
            throw new IllegalArgumentException("give at least one answer");
        }
        answers = List.of(each);
        return this;
    }

    /** Why the source asks, in the protocol in which it asks. */
    public Plan because(int value) {
        cause = value;
        return this;
    }

    public Plan mobile(Move value) {
        move = value;
        return this;
    }

    public Plan crossing(Crossing value) {
        crossing = value;
        return this;
    }

    /** The target serves the mobile from its detection on (TS 25.413 8.8.2), and reports the completion this much later. */
    public Plan completedAfter(Duration wait) {
        completion = wait;
        return this;
    }

    /** The source gives up, unless it has the command by then. A BSS can say so only when the command comes. */
    public Plan cancelledAfter(Duration wait) {
        cancelAfter = wait;
        return this;
    }

    /** The cause of the source's HANDOVER FAILURE or RELOCATION CANCEL. */
    public Plan cancelCause(int value) {
        cancelCause = value;
        return this;
    }

    /** A BSS leaves out Response Request, and so hears of no refusal. */
    public Plan withoutResponseRequest() {
        responseRequested = false;
        return this;
    }

    /** A BSS asks twice, as it does when T7 expires. */
    public Plan repeated() {
        repeated = true;
        return this;
    }

    public Plan withGeranClassmark(Octets classmark) {
        geranClassmark = classmark;
        return this;
    }

    /** Pads the source's RRC container. One of a real relocation has some 600 octets, and needs segmentation. */
    public Plan withContainerOf(int octets) {
        containerOctets = octets;
        return this;
    }

    /** Alters the argument with which a simulated neighbour asks for this handover. */
    public Plan editing(UnaryOperator<Parameters> change) {
        edit = change;
        return this;
    }

    Cell target() {
        return cells.get(0);
    }

    Answer answerOf(Cell cell) {
        return answers.get(Math.min(Math.max(0, cells.indexOf(cell)), answers.size() - 1));
    }
}
