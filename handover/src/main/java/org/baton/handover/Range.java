package org.baton.handover;

/** The whole numbers from {@code first} to {@code last}, both included. */
public record Range(long first, long last) {
    public Range {
        if (first < 0 || last < first || last - first >= Integer.MAX_VALUE) {
            throw new IllegalArgumentException(first + "-" + last + " is not a range: write the lower end first");
        }
    }

    public boolean contains(long number) {
        return number >= first && number <= last;
    }

    public int size() {
        return (int) (last - first + 1);
    }
}
