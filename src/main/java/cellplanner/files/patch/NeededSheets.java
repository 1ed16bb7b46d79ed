package cellplanner.files.patch;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The sheets of an .xlsx whose cells must be in memory for an edit: those that are edited, those with formulas that
 * depend on them, and all that those formulas read.
 *
 * @param leftOut those that are needed but do not fit in memory
 * @param outdated those among them whose own formulas may depend on the edit
 */
record NeededSheets(Set<String> loaded, Set<String> leftOut, List<String> outdated) {
    /** The bytes of memory for a cell: POI holds it as it was and as it is, and there must be room to work. */
    private static final int CELL_BYTES = 3_000;

    private static final String EVERY_SHEET = "*";

    static NeededSheets of(XlsxDocument document, Set<String> edited, long memory) throws IOException {
        // A sheet is keyed by its name and a "!", and a defined name or a table by its name alone.
        Map<String, Set<String>> reads = new HashMap<>();
        Map<String, Set<String>> readBy = new HashMap<>();
        BiConsumer<String, String> link = (reader, read) -> {
            reads.computeIfAbsent(key(reader), any -> new HashSet<>()).add(key(read));
            readBy.computeIfAbsent(key(read), any -> new HashSet<>()).add(key(reader));
        };
        for (SheetPart sheet : document.sheets()) {
            link.accept(EVERY_SHEET, sheet.name() + "!");
            document.trees(sheet.part(), "table")
                    .forEach(table -> link.accept(table.get("displayName"), sheet.name() + "!"));
            sheet.formulas().stream()
                    .flatMap(formula -> mentioned(formula.element().text()))
                    .distinct()
                    .forEach(read -> link.accept(sheet.name() + "!", read));
        }
        for (XmlElement name : document.definedNames()) {
            mentioned(name.text()).forEach(read -> link.accept(name.get("name"), read));
        }
        Set<String> affected =
                closure(edited.stream().map(name -> key(name + "!")).toList(), readBy);
        affected.removeIf(key -> !key.endsWith("!"));
        Set<String> needed = closure(affected, reads);
        NeededSheets result = new NeededSheets(new HashSet<>(), new HashSet<>(), new ArrayList<>());
        long room = memory / CELL_BYTES;
        for (SheetPart sheet : document.sheets().stream()
                .filter(sheet -> needed.contains(key(sheet.name() + "!")))
                .sorted(Comparator.comparing((SheetPart sheet) -> !edited.contains(sheet.name()))
                        .thenComparingLong(SheetPart::filledCells))
                .toList()) {
            if (sheet.filledCells() <= room) {
                room -= sheet.filledCells();
                result.loaded.add(sheet.name());
            } else if (edited.contains(sheet.name())) {
                throw new SaveRefused("The sheet " + sheet.name() + " has too many cells to be changed in place.");
            } else {
                result.leftOut.add(sheet.name());
                if (affected.contains(key(sheet.name() + "!"))) {
                    result.outdated.add(sheet.name());
                }
            }
        }
        return result;
    }

    private static Stream<String> mentioned(String formula) {
        FormulaText.Mentions mentions = FormulaText.mentions(formula);
        return Stream.of(
                        mentions.areas().stream().map(area -> area.sheet() + "!"),
                        mentions.tables().stream().map(TableReference::table),
                        mentions.words().stream().map(FormulaText.Word::text),
                        Stream.of(EVERY_SHEET).filter(every -> mentions.mayReadAnySheet()))
                .flatMap(names -> names);
    }

    private static Set<String> closure(Collection<String> start, Map<String, Set<String>> next) {
        Set<String> found = new HashSet<>(start);
        for (Deque<String> open = new ArrayDeque<>(start); !open.isEmpty(); ) {
            next.getOrDefault(open.remove(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(open::add);
        }
        return found;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
