package org.baton.gateway.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares names as people mean them. */
final class Spelling {
    private static final int LONGEST_NAME = 200;

    private Spelling() {}

    /** The same for point-code, pointCode, Point_Code and POINTCODE. */
    static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    static @Nullable String nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .orElse(null);
    }

    /** Whether one name is likely a slip for the other. */
    static boolean isSlip(String name, String known) {
        return distance(name, known) <= Math.min(3, Math.max(1, bare(known).length() / 3));
    }

    /** Edits between two names; swapping two neighbouring letters is one. */
    static int distance(String first, String second) {
        String a = bare(first);
        String b = bare(second);
        if (a.length() > LONGEST_NAME) {
            return a.length();
        }
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
