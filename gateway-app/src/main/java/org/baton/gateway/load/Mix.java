package org.baton.gateway.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Choices, each with its weight. */
record Mix<T>(Map<T, Integer> weights) {
    /**
     * Reads {@code name=weight,name,...}. A weight is 1 unless given, and holds for each choice that its name means.
     *
     * @throws IllegalArgumentException if a name or a weight is wrong
     */
    static <T> Mix<T> parse(String text, Function<String, List<T>> meaning) {
        Map<T, Integer> weights = new LinkedHashMap<>();
        for (String item : text.split(",", -1)) {
            String[] parts = item.split("=", 2);
            String weight = parts.length == 1 ? "1" : parts[1].strip();
            if (!weight.matches("[1-9][0-9]{0,5}")) {
                throw new IllegalArgumentException("the weight in '" + item + "' must be from 1 to 999999");
            }
            meaning.apply(parts[0].strip()).forEach(choice -> weights.put(choice, Integer.parseInt(weight)));
        }
        return new Mix<>(weights);
    }

    T draw(RandomGenerator random) {
        long total = 0;
        for (int weight : weights.values()) {
            total += weight;
        }
        long left = random.nextLong(total);
        for (Map.Entry<T, Integer> choice : weights.entrySet()) {
            left -= choice.getValue();
            if (left < 0) {
                return choice.getKey();
            }
        }
        throw new AssertionError("the weights add up to " + total);
    }
}
