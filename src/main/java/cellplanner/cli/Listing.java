package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.files.Workbooks;
import cellplanner.plant.Words;
import cellplanner.tables.Entry;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table for the terminal, or for a sheet of a workbook.
 *
 * @param rows of numbers and texts
 */
record Listing(String name, List<String> headers, List<List<Object>> rows) {
    static void write(List<Listing> listings, Path file) throws FileProblem {
        Map<String, List<List<Entry>>> sheets = new LinkedHashMap<>();
        listings.forEach(listing -> sheets.put(
                listing.name,
                listing.all()
                        .map(row -> row.stream().map(Listing::entry).toList())
                        .toList()));
        Workbooks.lists(sheets, file);
    }

    /** In columns, with words to the left and numbers to the right. */
    List<String> lines() {
        List<List<String>> texts =
                all().map(row -> row.stream().map(Listing::text).toList()).toList();
        List<StringBuilder> lines =
                texts.stream().map(row -> new StringBuilder()).toList();
        IntStream.range(0, headers.size()).forEach(column -> {
            int width = texts.stream()
                    .mapToInt(row -> row.get(column).length())
                    .max()
                    .orElseThrow();
            boolean numbers = rows.stream().anyMatch(row -> row.get(column) instanceof Number);
            for (int row = 0; row < texts.size(); row++) {
                String text = texts.get(row).get(column);
                String padding = " ".repeat(width - text.length());
                lines.get(row).append(numbers ? padding + text : text + padding).append("  ");
            }
        });
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    private Stream<List<Object>> all() {
        return Stream.concat(Stream.<List<Object>>of(new ArrayList<>(headers)), rows.stream());
    }

    private static String text(Object value) {
        return value instanceof Number ? Words.number(new BigDecimal(value.toString())) : value.toString();
    }

    private static Entry entry(Object value) {
        return value instanceof Number ? Entry.number(new BigDecimal(value.toString())) : Entry.text(value.toString());
    }
}
