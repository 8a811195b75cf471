package org.baton.simulator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LadderTest {
    private static Ladder ladder() {
        return new Ladder()
                .lane("BSS", Samples.BSS)
                .lane("unused", 99)
                .lane("MSC-A", Samples.ANCHOR)
                .lane("Baton", Samples.RELAY)
                .addAll(Samples.dissect(Samples.failedHandover()))
                .note("The call stays where it was.");
    }

    @Test
    void drawsEachMessageBetweenItsLanes() {
        assertThat(ladder().ascii(true).width(100).render()).isEqualTo("""
                   ms  BSS                   MSC-A                            Baton                             PC 4
                  0.0   |- HANDOVER REQUIRED ->|                                |                                 |
                        |  Better cell (0x0c)  |                                |                                 |
                  3.0   |                      |------- prepareHandover ------->|                                 |
                        |                      |       [HANDOVER REQUEST]       |                                 |
                        |                      |       Better cell (0x0c)       |                                 |
                 10.5   |                      |                                |------ RELOCATION REQUEST ------>|
                        |                      |                                | relocation-desirable-for-radio- |
                        |                      |                                |          reasons (43)           |
                 12.0   |                      |<--- prepareHandover error -----|                                 |
                        |                      | noHandoverNumberAvailable (25) |                                 |
                        | The call stays where it was.                          |                                 |
                """);
    }

    @Test
    void keepsWithinAnyWidthAndLosesNoLetter() {
        String letters = sortedLetters(ladder().width(200).render());
        for (int width = 56; width < 200; width++) {
            int limit = width;
            String chart = ladder().width(width).render();
            assertThat(chart.lines()).allMatch(line -> line.length() <= limit);
            assertThat(sortedLetters(chart)).isEqualTo(letters);
        }
    }

    private static String sortedLetters(String chart) {
        return chart.chars()
                .filter(Character::isLetterOrDigit)
                .sorted()
                .boxed()
                .toList()
                .toString();
    }
}
