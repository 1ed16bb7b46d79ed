package cellplanner.files.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellReference;

/**
 * Finds and rewrites the references in a formula's text. POI's parser would refuse any function that it does not know,
 * and a user's formula has to survive whatever it calls.
 */
final class FormulaText {
    private static final String COLUMN = "\\$?[A-Z]{1,3}";
    private static final String ROW = "\\$?\\d{1,7}";
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|(?<![\\p{L}\\p{N}_.$!])"
            + "(?:(?<sheet>'(?:[^']|'')++'|(?:\\[\\d+\\])?[\\p{L}\\p{N}_.]++)!)?"
            + "(?<area>%1$s%2$s(?::%1$s%2$s)?|%1$s:%1$s|%2$s:%2$s)(?![\\p{L}\\p{N}_.(!\\[])".formatted(COLUMN, ROW)
            + "|\\[[^\\[\\]]*\\]");
    private static final Pattern END = Pattern.compile("(\\$?)([A-Z]*)(\\$?)(\\d*)");
    private static final Pattern NOT_A_NAME =
            Pattern.compile("[\\w.]+\\(|TRUE|FALSE|\\d[\\d.]*(E[-+]?\\d+)?|#\\w+[!?/]\\w?!?");

    private FormulaText() {}

    /**
     * One reference. A whole column has rows of -1, and a whole row has columns of -1.
     *
     * @param sheet empty for the formula's own
     */
    record Area(String sheet, int top, int left, int bottom, int right, String text) {
        static Area of(String sheet, String text) {
            List<Matcher> ends = ends(text);
            Matcher first = ends.get(0);
            Matcher last = ends.get(ends.size() - 1);
            return new Area(sheet, row(first), column(first), row(last), column(last), text);
        }

        boolean isOn(String wanted, String own) {
            return (sheet.isEmpty() ? own : sheet).equalsIgnoreCase(wanted);
        }

        /** The same reference at another place, with its dollar signs kept. */
        String at(int newTop, int newLeft, int newBottom, int newRight) {
            List<Matcher> ends = ends(text);
            String first = write(ends.get(0), newTop, newLeft);
            return ends.size() == 1 ? first : first + ":" + write(ends.get(1), newBottom, newRight);
        }

        /** As it reads in a formula that is copied so many rows down and columns along. */
        String copied(int down, int along) {
            return ends(text).stream()
                    .map(end -> write(
                            end,
                            row(end)
                                    + (end.group(end.group(2).isEmpty() ? 1 : 3).isEmpty() ? down : 0),
                            column(end) + (end.group(1).isEmpty() ? along : 0)))
                    .collect(Collectors.joining(":"));
        }

        private static List<Matcher> ends(String text) {
            return Pattern.compile(":")
                    .splitAsStream(text)
                    .map(END::matcher)
                    .filter(Matcher::matches)
                    .toList();
        }

        private static int row(Matcher end) {
            return end.group(4).isEmpty() ? -1 : Integer.parseInt(end.group(4)) - 1;
        }

        private static int column(Matcher end) {
            return end.group(2).isEmpty() ? -1 : CellReference.convertColStringToIndex(end.group(2));
        }

        private static String write(Matcher end, int row, int column) {
            return end.group(1)
                    + (end.group(2).isEmpty() ? "" : CellReference.convertNumToColString(column))
                    + end.group(3)
                    + (end.group(4).isEmpty() ? "" : Integer.toString(row + 1));
        }
    }

    static List<Area> areas(String formula) {
        List<Area> areas = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            if (token.group("area") != null) {
                areas.add(area(token));
            }
        }
        return areas;
    }

    /** Whether it may read cells that {@link #areas} does not show, through a name, a table or a computed address. */
    static boolean hasHiddenAreas(String formula) {
        String rest = TOKEN.matcher(formula).replaceAll(" ");
        return rest.contains("INDIRECT(")
                || rest.contains("OFFSET(")
                || NOT_A_NAME.matcher(rest).replaceAll(" ").chars().anyMatch(Character::isLetter);
    }

    /** The formula with the address of each reference replaced. */
    static String rewritten(String formula, Function<Area, String> address) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            if (token.group("area") != null) {
                result.append(formula, done, token.start("area")).append(address.apply(area(token)));
                done = token.end("area");
            }
        }
        return result.append(formula, done, formula.length()).toString();
    }

    private static Area area(Matcher token) {
        String sheet = Objects.toString(token.group("sheet"), "");
        return Area.of(
                sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet,
                token.group("area"));
    }
}
