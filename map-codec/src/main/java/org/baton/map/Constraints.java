package org.baton.map;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The sizes and ranges of values. Each is checked in one place for both directions: {@link Parameter#decode} turns the
 * {@link IllegalArgumentException} into unexpectedDataValue. No message shows octets, which may be a key.
 */
final class Constraints {
    private Constraints() {}

    static void size(String what, @Nullable Octets octets, int min, int max) {
        if (octets != null && (octets.length() < min || octets.length() > max)) {
            throw new IllegalArgumentException(
                    what + " must have " + span(min, max) + " octets, not " + octets.length());
        }
    }

    static void range(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be " + span(min, max) + ", not " + value);
        }
    }

    static void rabId(int rabId) {
        range("RAB id", rabId, 1, 255);
    }

    static void digits(String what, String digits, String alphabet, int min, int max) {
        if (digits.length() < min || digits.length() > max) {
            throw new IllegalArgumentException(
                    what + " must have " + span(min, max) + " digits, not " + digits.length());
        }
        for (int i = 0; i < digits.length(); i++) {
            if (alphabet.indexOf(digits.charAt(i)) < 0) {
                throw new IllegalArgumentException(
                        "digit " + (i + 1) + " of the " + what + " is not one of " + alphabet);
            }
        }
    }

    private static String span(int min, int max) {
        return min == max ? Integer.toString(min) : min + " to " + max;
    }
}
