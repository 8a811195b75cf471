package org.baton.rules;

/**
 * Where a rule stands, and what it says.
 *
 * @param table a cause table's id, or a section such as "messages" or "elements: HANDOVER REQUEST"
 * @param key what the row applies to; an override replaces the rows with the same table and key
 * @param result what it gives
 * @param clause of TS 29.010, unless it names another specification; empty where the choice is Baton's own
 * @param checked whether the row was compared with the text of that clause
 * @param source the file and the line
 */
public record Row(String table, String key, String result, String clause, boolean checked, String source) {
    public String text() {
        return key + " -> " + result;
    }
}
