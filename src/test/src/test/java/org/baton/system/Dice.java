package org.baton.system;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** All the chance that there is in one run. */
final class Dice {
    private static final List<Duration> WAITS = millis(1, 3, 10, 40, 200, 1_000, 4_000);

    private final Random random;

    Dice(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static List<Duration> millis(int... each) {
        return IntStream.of(each).mapToObj(Duration::ofMillis).toList();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int times) {
        return below(times) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    Duration aWhile() {
        return pick(WAITS);
    }
}
