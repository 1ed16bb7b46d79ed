package cellplanner.tables.importing;

import cellplanner.tables.Lexicon;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the path off a heading, as in "Operations/Work Center", "Workstation (Operations)" or "JobOper_OpCode". */
final class ColumnHeading {
    private static final Pattern CAMEL =
            Pattern.compile("(?<=\\p{Ll})(?<!\\bU[do])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern TABLE = Pattern.compile("(\\p{L}+)(?:[_-](?=\\p{Lu})|\\.(?=\\p{L}{2}))(\\S+)");
    private static final Pattern CHILD = Pattern.compile("(.*\\S) \\((\\p{Lu}[^()]*)\\)");

    private ColumnHeading() {}

    /** The headings without their paths. One about a component or a by-product becomes empty. */
    static List<String> leaves(List<String> headers) {
        boolean children = headers.stream()
                .map(CHILD::matcher)
                .anyMatch(child -> child.matches() && Lexicon.has("path.own", child.group(2)));
        return headers.stream()
                .map(header -> {
                    Matcher child = CHILD.matcher(header);
                    return children && child.matches() && Lexicon.has("path.other", child.group(2)) ? "" : leaf(header);
                })
                .toList();
    }

    private static boolean isUnit(Measure measure) {
        return measure.subject().isEmpty()
                && (measure.unit() != null || !measure.oddUnit().isEmpty());
    }

    static String leaf(String header) {
        Matcher child = CHILD.matcher(header);
        String text = child.matches() && Lexicon.has("path.own", child.group(2)) ? child.group(1) : header;
        Matcher table = TABLE.matcher(text);
        if (table.matches() && Lexicon.has("path.other", table.group(1))) {
            return "";
        }
        // "Part_No" and "Operation_Name" have no path, but "Part_PartNum" has.
        if (table.matches()
                && Lexicon.has("path.own", table.group(1))
                && (CAMEL.matcher(text).find() || !Lexicon.has("path.plain", table.group(1)))) {
            text = table.group(2);
        }
        List<String> path = new ArrayList<>(List.of(text.split("/", -1)));
        if (path.size() > 1 && Lexicon.has("path.name", path.get(path.size() - 1))) {
            path.remove(path.size() - 1);
        }
        // "Parts/hour" is no path.
        while (path.size() > 1 && !isUnit(Measure.ofEntry(path.get(1)))) {
            if (Lexicon.has("path.other", path.get(0))) {
                return "";
            }
            if (!Lexicon.has("path.own", path.get(0))) {
                break;
            }
            path.remove(0);
        }
        return CAMEL.matcher(String.join("/", path)).replaceAll(" ").strip();
    }
}
