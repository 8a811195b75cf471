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

    final List<Cell> cells;
    List<Answer> answers = List.of(Answer.ACCEPT);
    int cause = Result.NO_CAUSE;
    Move move = Move.ARRIVES;
    int cancelCause = Result.NO_CAUSE;
    boolean responseRequested = true;
    boolean repeated;
    int containerOctets;
    UnaryOperator<Parameters> edit = UnaryOperator.identity();

    @Nullable
    Duration cancelAfter;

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
