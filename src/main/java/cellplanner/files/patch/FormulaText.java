package cellplanner.files.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and rewrites the references in a formula's text. POI's parser would refuse any function that it does not know,
 * and a user's formula has to survive whatever it calls.
 */
final class FormulaText {
    static final String LOST = "#REF!";

    private static final String LETTER = "\\w.\\\\\\x{A1}-\\x{10FFFF}";
    private static final String WORD = "[" + LETTER + "]++";
    private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
    private static final String ROW = "\\$?\\d{1,7}";
    private static final String BRACKETED = "\\[(?:'.|[^\\[\\]'])*+\\]";
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|(?:(?<sheet>'(?:[^']|'')++'|\\[\\d+\\](?:%1$s)?|%1$s(?::%1$s)?)!)?(?:".formatted(WORD)
                    + "(?<area>%1$s%2$s(?::%1$s%2$s)?|%1$s:%1$s|%2$s:%2$s)(?![%3$s(!\\[])"
                            .formatted(COLUMN, ROW, LETTER)
                    + "|(?<table>%s)?(?<columns>\\[(?:'.|[^\\[\\]']|%s)*+\\])".formatted(WORD, BRACKETED)
                    + "|(?<word>%s)(?<call>\\()?|#[A-Z/0]++[!?]?)|(?<colon>:)".formatted(WORD),
            Pattern.DOTALL);

    private FormulaText() {}

    /** A defined name, a table or a function. The sheet is empty unless one is written before it. */
    record Word(String sheet, String text, boolean isCall) {}

    /**
     * All that a formula refers to.
     *
     * @param joinsRanges whether a range is made of two others, as in A1:INDEX(…)
     */
    record Mentions(List<CellArea> areas, List<TableReference> tables, List<Word> words, boolean joinsRanges) {
        boolean calls(String... functions) {
            return words.stream()
                    .anyMatch(word -> word.isCall() && Stream.of(functions).anyMatch(word.text()::equalsIgnoreCase));
        }

        /** Whether it may read sheets that it does not name, through a computed address or as in First:Last!A1. */
        boolean mayReadAnySheet() {
            return calls("INDIRECT")
                    || areas.stream().anyMatch(area -> area.sheet().contains(":"));
        }
    }

    static Mentions mentions(String formula) {
        List<CellArea> areas = new ArrayList<>();
        List<TableReference> tables = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        boolean joinsRanges = false;
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            CellArea area = area(token);
            String word = token.group(token.group("area") == null ? "word" : "area");
            if (area != null) {
                areas.add(area);
            } else if (token.group("columns") != null) {
                tables.add(table(token));
            } else if (word != null && !Character.isDigit(word.charAt(0))) {
                words.add(new Word(sheet(token), word, token.group("call") != null));
            }
            joinsRanges |= token.group("colon") != null;
        }
        return new Mentions(areas, tables, words, joinsRanges);
    }

    /** The formula with each reference to cells replaced; null stands for one whose cells are gone. */
    static String withAreas(String formula, Function<CellArea, @Nullable CellArea> change) {
        return replaced(formula, token -> {
            CellArea area = area(token);
            CellArea changed = area == null ? null : change.apply(area);
            return Objects.equals(changed, area)
                    ? token.group()
                    : formula.substring(token.start(), token.start("area")) + (changed == null ? LOST : changed.text());
        });
    }

    /** The formula with each reference to the columns of an Excel table in this workbook replaced. */
    static String withTables(String formula, Function<TableReference, String> change) {
        return formula.indexOf('[') < 0
                ? formula
                : replaced(
                        formula,
                        token -> token.group("columns") == null || token.group("sheet") != null
                                ? token.group()
                                : change.apply(table(token)));
    }

    /** The formula as it reads once some sheets are gone. */
    static String withoutSheets(String formula, Predicate<String> isGone) {
        return replaced(formula, token -> isGone.test(sheet(token)) ? LOST : token.group());
    }

    /** As it reads when copied so many rows down and columns along. */
    static String copied(String formula, int down, int along) {
        return withAreas(formula, area -> area.copied(down, along));
    }

    /** Whether a rewritten formula has lost a reference that it had. */
    static boolean hasLost(String before, String after) {
        return after.split(LOST, -1).length > before.split(LOST, -1).length;
    }

    private static String replaced(String formula, Function<Matcher, String> replacement) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Matcher token = TOKEN.matcher(formula); token.find(); done = token.end()) {
            result.append(formula, done, token.start()).append(replacement.apply(token));
        }
        return result.append(formula, done, formula.length()).toString();
    }

    private static @Nullable CellArea area(Matcher token) {
        CellArea area = token.group("area") == null ? null : CellArea.of(sheet(token), token.group("area"));
        return area != null && area.fitsSheet() ? area : null;
    }

    private static TableReference table(Matcher token) {
        return new TableReference(Objects.toString(token.group("table"), ""), token.group("columns"));
    }

    private static String sheet(Matcher token) {
        String sheet = Objects.toString(token.group("sheet"), "");
        return sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
    }
}
