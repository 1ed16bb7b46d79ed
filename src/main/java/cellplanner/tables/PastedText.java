package cellplanner.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The tab-separated text that spreadsheets put on the clipboard and take from it. */
public final class PastedText {
    /** What a spreadsheet would run as a formula, rather than show. */
    private static final Pattern FORMULA = Pattern.compile("(?s)'*(=|[-+@](?![\\d.,]*%?$)).*");

    private PastedText() {}

    /** Rows of equal length. Any text can be parsed. */
    public static List<List<String>> parse(String text) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        int at = 0;
        while (at < lines.length() || !row.isEmpty()) {
            int end = quotedEnd(lines, at);
            String field;
            if (end >= 0) {
                field = lines.substring(at + 1, end - 1).replace("\"\"", "\"");
            } else {
                end = at;
                while (!endsField(lines, end)) {
                    end++;
                }
                field = lines.substring(at, end);
            }
            row.add(field.startsWith("'") && FORMULA.matcher(field).matches() ? field.substring(1) : field);
            if (end == lines.length() || lines.charAt(end) == '\n') {
                rows.add(row);
                row = new ArrayList<>();
            }
            at = end + 1;
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        rows.forEach(each -> each.addAll(Collections.nCopies(width - each.size(), "")));
        return rows;
    }

    /** A text such as =SUM(A1) gets an apostrophe in front, so that it stays text; {@link #parse} takes it off. */
    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(PastedText::field).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String field(String text) {
        String safe = FORMULA.matcher(text).matches() ? "'" + text : text;
        boolean quoted = safe.startsWith("\"") || safe.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r');
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** Just past the closing quote, or -1 where the field is not a well-quoted one, as with an inch sign. */
    private static int quotedEnd(String text, int start) {
        if (!text.startsWith("\"", start)) {
            return -1;
        }
        int quote = text.indexOf('"', start + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote >= 0 && endsField(text, quote + 1) ? quote + 1 : -1;
    }

    private static boolean endsField(String text, int at) {
        return at >= text.length() || text.charAt(at) == '\t' || text.charAt(at) == '\n';
    }
}
