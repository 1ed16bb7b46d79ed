package cellplanner.samples;

import cellplanner.tables.Column;
import cellplanner.tables.Entry;
import cellplanner.tables.Origin;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The sheets of a sample in short form. The last column of Parts holds a route, such as "Sawing 2, Turning 12". That of
 * Machines and Workers lists the REs offered.
 */
final class SampleSheets {
    record Step(String re, BigDecimal minutes) {}

    private final Map<TableId, List<List<String>>> sheets = new EnumMap<>(TableId.class);

    /** From a text with a line such as "[Parts]" above each sheet, and "|" between columns. */
    static SampleSheets read(String name) throws IOException {
        SampleSheets sample = new SampleSheets();
        TableId sheet = null;
        for (String line : Files.readAllLines(Path.of("src/test/resources/samples", name + ".txt"))) {
            if (line.startsWith("[")) {
                sheet = Stream.of(TableId.values())
                        .filter(id -> line.equals("[" + id.label() + "]"))
                        .findFirst()
                        .orElseThrow();
            } else if (!line.isBlank()) {
                sample.add(sheet, (Object[]) line.split("\\|", -1));
            }
        }
        return sample;
    }

    static List<Step> route(List<String> part) {
        return listed(part).stream()
                .map(step -> new Step(
                        step.substring(0, step.lastIndexOf(' ')),
                        new BigDecimal(step.substring(step.lastIndexOf(' ') + 1))))
                .toList();
    }

    /** What the last column of a row lists. */
    static List<String> listed(List<String> row) {
        return List.of(row.get(row.size() - 1).split(", ", -1));
    }

    static List<Entry> entries(List<?> row) {
        return row.stream().map(value -> entry(value.toString())).toList();
    }

    /** The first row of a sheet holds its headings. */
    void add(TableId sheet, Object... row) {
        sheets.computeIfAbsent(sheet, first -> new ArrayList<>())
                .add(Arrays.stream(row).map(value -> value.toString().strip()).toList());
    }

    /** Without the headings. */
    List<List<String>> rows(TableId sheet) {
        return sheets.get(sheet).subList(1, sheets.get(sheet).size());
    }

    Tables tables() {
        List<List<String>> routings = new ArrayList<>(List.of(List.of("Part", "Step", "Resource element", "Time")));
        for (List<String> part : rows(TableId.PARTS)) {
            int number = 0;
            for (Step step : route(part)) {
                number += 10;
                routings.add(List.of(
                        part.get(0),
                        String.valueOf(number),
                        step.re(),
                        step.minutes().toPlainString()));
            }
        }
        return Tables.of(
                List.of(
                        table(TableId.PARTS, withMarks(TableId.PARTS, List.of())),
                        table(TableId.ROUTINGS, routings),
                        table(TableId.MACHINES, withMarks(TableId.MACHINES, res())),
                        table(TableId.WORKERS, withMarks(TableId.WORKERS, res())),
                        table(TableId.RES, sheets.get(TableId.RES)),
                        table(TableId.SETTINGS, sheets.get(TableId.SETTINGS))),
                List.of());
    }

    private List<String> res() {
        return rows(TableId.RES).stream().map(row -> row.get(0)).toList();
    }

    /** With a column for each of these REs in place of the last one. */
    private List<List<String>> withMarks(TableId sheet, List<String> res) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : sheets.get(sheet)) {
            List<String> wide = new ArrayList<>(row.subList(0, row.size() - 1));
            res.forEach(re -> wide.add(rows.isEmpty() ? re : listed(row).contains(re) ? "x" : ""));
            rows.add(wide);
        }
        return rows;
    }

    private static Table table(TableId id, List<List<String>> rows) {
        return new Table(
                id,
                rows.get(0).stream()
                        .map(heading -> new Column(heading, Origin.NOWHERE))
                        .toList(),
                rows.stream()
                        .skip(1)
                        .map(row -> new Row(entries(row), Origin.NOWHERE))
                        .toList(),
                null);
    }

    private static Entry entry(String text) {
        return text.matches("\\d+(\\.\\d+)?%?")
                ? Entry.number(new BigDecimal(text.replace("%", "")), text.endsWith("%") ? "%" : "")
                : Entry.text(text);
    }
}
