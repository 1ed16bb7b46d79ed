package cellplanner.files.patch;

import cellplanner.files.read.XmlText;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A formula's reference to an Excel table, such as {@code Parts[Demand]} or {@code Parts[[#This Row],[A]:[B]]}.
 *
 * @param table empty in a formula that stands in the table itself
 * @param brackets all that follows the name of the table
 */
record TableReference(String table, String brackets) {
    /** A column's name, in which an apostrophe goes before each character that would mean something else. */
    private static final Pattern COLUMN = Pattern.compile("\\[(@?+)(?!#)((?:'.|[^\\[\\]'])++)\\]", Pattern.DOTALL);

    String text() {
        return table + brackets;
    }

    /** None for the whole table, one, or the two ends of a range. */
    List<String> columns() {
        return COLUMN.matcher(brackets)
                .results()
                .map(column -> XmlText.unescaped(column.group(2).replaceAll("(?s)'(.)", "$1")))
                .toList();
    }

    boolean isThisRow() {
        return brackets.startsWith("[@") || brackets.toLowerCase(Locale.ROOT).contains("[#this row]");
    }

    /** Whether it takes in the headings or the totals. */
    boolean reachesBeyondData() {
        return Pattern.compile("(?i)\\[#(all|headers|totals)\\]")
                .matcher(brackets)
                .find();
    }

    /** The same reference with a new name for each of its {@link #columns}. */
    String withColumns(List<String> names) {
        Iterator<String> next = names.iterator();
        return table
                + COLUMN.matcher(brackets).replaceAll(column -> {
                    String name = next.next();
                    String escaped = name.replaceAll("[\\[\\]#']|^@", "'$0");
                    // Spaces at the ends count only within a pair of brackets of the name's own.
                    boolean enclosed = column.start() == 0
                            && (!name.equals(name.strip()) || (!column.group(1).isEmpty() && !name.matches("\\w+")));
                    return Matcher.quoteReplacement(
                            "[" + column.group(1) + (enclosed ? "[" + escaped + "]" : escaped) + "]");
                });
    }
}
