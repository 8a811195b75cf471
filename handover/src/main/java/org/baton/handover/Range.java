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

    /** One of several disjoint parts that together make this range. It must have at least that many numbers. */
    public Range part(int index, int parts) {
        return new Range(startOf(index, parts), startOf(index + 1, parts) - 1);
    }

    /** The {@link #part} that holds one of this range's numbers. */
    public int partOf(long number, int parts) {
        return (int) ((number - first) * parts / size());
    }

    private long startOf(int index, int parts) {
        return first + ((long) index * size() + parts - 1) / parts;
    }
}
