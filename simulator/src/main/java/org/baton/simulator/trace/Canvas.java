package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** The columns and characters of a {@link Ladder}. */
final class Canvas {
    /** An arrow needs its head, two dashes and two spaces beside its text, and one lane's own column. */
    private static final int TRIM = 6;

    private static final int NARROWEST = 14;

    record Stroke(String time, int from, int to, String label, String cause) {
        int left() {
            return Math.min(from, to);
        }

        int right() {
            return Math.max(from, to);
        }

        /** The label, parted where it reads best: before what it carries. */
        List<String> phrases() {
            return List.of(label.split(" (?=\\[)|(?<![\\[].{0,80}) (?=\\()"));
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final int[] columns;
    private final int timeWidth;
    private final int width;
    private final char bar;
    private final char dash;
    private final boolean ascii;

    Canvas(List<String> lanes, List<Stroke> strokes, int width, boolean ascii) {
        this.ascii = ascii;
        bar = ascii ? '|' : '│';
        dash = ascii ? '-' : '─';
        timeWidth = Math.max(
                5, strokes.stream().mapToInt(s -> s.time().length()).max().orElse(0));
        columns = new int[lanes.size()];
        columns[0] = timeWidth + 2 + lanes.get(0).length() / 2;
        int overhang = (lanes.get(lanes.size() - 1).length() + 1) / 2;
        int[] gaps = gaps(lanes, strokes, width - columns[0] - overhang);
        for (int i = 1; i < columns.length; i++) {
            columns[i] = columns[i - 1] + gaps[i - 1];
        }
        this.width = Math.max(width, columns[columns.length - 1] + Math.max(overhang, 1));

        char[] header = blank("ms");
        for (int i = 0; i < columns.length; i++) {
            put(header, columns[i] - lanes.get(i).length() / 2, lanes.get(i));
        }
        emit(header);
    }

    void draw(Stroke stroke) {
        int left = columns[stroke.left()];
        int right = columns[stroke.right()];
        char[] line = bars(stroke.time());
        if (left == right) {
            emit(line);
            note("to itself: " + stroke.label() + " " + stroke.cause());
            return;
        }
        int room = right - left - TRIM;
        List<String> lines = new ArrayList<>();
        for (String phrase : stroke.label().length() <= room ? List.of(stroke.label()) : stroke.phrases()) {
            lines.addAll(wrap(phrase, lines.isEmpty() ? room : room + 3));
        }
        lines.addAll(wrap(stroke.cause(), room + 3));

        Arrays.fill(line, left + 1, right, dash);
        if (stroke.to() > stroke.from()) {
            line[right - 1] = ascii ? '>' : '►';
            line[left] = ascii ? bar : '├';
        } else {
            line[left + 1] = ascii ? '<' : '◄';
            line[right] = ascii ? bar : '┤';
        }
        for (String part : lines) {
            put(line, (left + right - part.length() - 1) / 2, " " + part + " ");
            emit(line);
            line = bars("");
        }
    }

    void note(String note) {
        int start = columns[0] + 1;
        for (String part : wrap(note, Math.max(NARROWEST, width - start - 2))) {
            char[] line = bars("");
            put(line, start, " " + part + " ");
            emit(line);
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Widens the gaps while there is room: first for each word, then for each phrase and cause, then for whole labels. */
    private static int[] gaps(List<String> lanes, List<Stroke> strokes, int room) {
        int[] gaps = new int[lanes.size() - 1];
        Arrays.setAll(
                gaps,
                i -> Math.max(
                        NARROWEST, (lanes.get(i).length() + lanes.get(i + 1).length()) / 2 + 3));
        widen(gaps, strokes, room, stroke -> longest(List.of(stroke.label().split(" "))));
        widen(gaps, strokes, room, stroke -> longest(stroke.phrases()));
        widen(gaps, strokes, room, stroke -> stroke.cause().length() - 3);
        widen(gaps, strokes, room, stroke -> stroke.label().length() + 1);
        return gaps;
    }

    private static void widen(int[] gaps, List<Stroke> strokes, int room, ToIntFunction<Stroke> textLength) {
        int[][] wanted = new int[gaps.length + 1][gaps.length + 1];
        for (Stroke stroke : strokes) {
            int[] row = wanted[stroke.left()];
            row[stroke.right()] = Math.max(row[stroke.right()], textLength.applyAsInt(stroke) + TRIM);
        }
        for (int spare = room - Arrays.stream(gaps).sum(); spare > 0; spare--) {
            int narrowest = -1;
            for (int i = 0; i < gaps.length; i++) {
                if (isTight(gaps, wanted, i) && (narrowest < 0 || gaps[i] < gaps[narrowest])) {
                    narrowest = i;
                }
            }
            if (narrowest < 0) {
                return;
            }
            gaps[narrowest]++;
        }
    }

    private static boolean isTight(int[] gaps, int[][] wanted, int gap) {
        for (int left = 0; left <= gap; left++) {
            for (int right = gap + 1; right < wanted.length; right++) {
                if (wanted[left][right] > 0 && Arrays.stream(gaps, left, right).sum() < wanted[left][right]) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int longest(List<String> parts) {
        return parts.stream().mapToInt(String::length).max().orElse(0);
    }

    /** Breaks at a space, else after a hyphen or before a capital of a camel-case name, else where it must. */
    private static List<String> wrap(String whole, int room) {
        List<String> lines = new ArrayList<>();
        String rest = whole.replaceAll("\\p{Cntrl}", " ").strip();
        while (rest.length() > room) {
            int cut = rest.lastIndexOf(' ', room);
            for (int i = room; cut <= 0 && i > 1; i--) {
                char before = rest.charAt(i - 1);
                boolean hump = Character.isLowerCase(before) && Character.isUpperCase(rest.charAt(i));
                cut = before == '-' || hump ? i : cut;
            }
            cut = cut <= 0 ? room : cut;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(rest);
        }
        return lines;
    }

    private char[] blank(String time) {
        char[] line = new char[width + NARROWEST + 2];
        Arrays.fill(line, ' ');
        put(line, timeWidth - time.length(), time);
        return line;
    }

    private char[] bars(String time) {
        char[] line = blank(time);
        for (int column : columns) {
            line[column] = bar;
        }
        return line;
    }

    private static void put(char[] line, int at, String part) {
        part.getChars(0, part.length(), line, at);
    }

    private void emit(char[] line) {
        text.append(new String(line).stripTrailing()).append('\n');
    }
}
