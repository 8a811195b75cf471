package org.baton.gateway.http;

import java.util.List;

/** A part of a list. */
record Page<T>(
        List<T> items,
        int offset,
        @Described("How many match in all.") long total) {
    static final String USUAL_LIMIT = "100";
    private static final int LARGEST_LIMIT = 1000;

    static <T> Page<T> of(List<T> all, int offset, int limit) {
        check(offset, limit);
        return new Page<>(all.stream().skip(offset).limit(limit).toList(), offset, all.size());
    }

    static void check(int offset, int limit) {
        if (offset < 0 || limit < 1 || limit > LARGEST_LIMIT) {
            throw Problems.badRequest("'offset' must be 0 or more, and 'limit' from 1 to " + LARGEST_LIMIT + ".");
        }
    }
}
