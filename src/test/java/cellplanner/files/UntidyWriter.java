package cellplanner.files;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.testing.TinyPlants;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a plant in a random mix of the ways in which people lay one out. It shares no code with the real writer. */
final class UntidyWriter {
    private final SplittableRandom random;
    private final Workbook workbook;
    private final int notation;

    private UntidyWriter(long seed, Workbook workbook) {
        this.workbook = workbook;
        random = new SplittableRandom(seed);
        notation = random.nextInt(4);
    }

    /** The plant with times and capacities that are whole tenths of minutes, as every unit can hold those. */
    static Plant plant(long seed) {
        Plant plant = TinyPlants.small(seed);
        UnaryOperator<BigDecimal> rounded = seconds ->
                seconds.divide(BigDecimal.valueOf(18), 0, RoundingMode.UP).multiply(BigDecimal.valueOf(18));
        plant = plant.withParts(plant.parts().stream()
                .map(part -> new Part(
                        part.name(),
                        part.demand(),
                        part.times().entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, time -> rounded.apply(time.getValue())))))
                .toList());
        for (Kind kind : Kind.resources()) {
            plant = plant.withResources(
                    kind,
                    plant.resources(kind).stream()
                            .map(each ->
                                    each.capacity() == null ? each : each.withCapacity(rounded.apply(each.capacity())))
                            .toList());
        }
        return plant;
    }

    static Workbook write(Plant plant, long seed) {
        UntidyWriter writer = new UntidyWriter(seed, seed % 4 == 0 ? new HSSFWorkbook() : new XSSFWorkbook());
        List<Runnable> sheets = new ArrayList<>(
                List.of(() -> writer.parts(plant), () -> writer.settings(plant), () -> writer.rules(plant)));
        plant.resourceKinds().forEach(kind -> sheets.add(() -> writer.resources(plant, kind)));
        writer.shuffled(sheets).forEach(Runnable::run);
        return writer.workbook;
    }

    private record Column<T>(String header, Function<T, Object> value) {}

    private record Formatted(double value, String format) {}

    private void parts(Plant plant) {
        List<Column<Part>> columns = new ArrayList<>();
        columns.add(new Column<>(spelt("Demand", "Qty", "Annual demand"), part -> number(part.demand())));
        for (String re : plant.res()) {
            int style = random.nextInt(5);
            String none = pick("", "", "0", "-");
            columns.add(new Column<>(re + (style == 0 ? " (s)" : style == 1 ? " [min]" : pick("", " ")), part -> {
                BigDecimal seconds = part.times().get(re);
                return seconds == null
                        ? none
                        : style == 2
                                ? new Formatted(seconds.doubleValue() / 86_400, "h:mm:ss")
                                : number(style == 0 ? seconds : Unit.MINUTES.fromSeconds(seconds));
            }));
        }
        table(
                spelt("Parts", "Part", "Products"),
                new Column<>(spelt("Part", "Part no.", "Item"), Part::name),
                columns,
                plant.parts());
    }

    private void resources(Plant plant, Kind kind) {
        boolean hours = random.nextBoolean();
        List<Column<Resource>> columns = new ArrayList<>(List.of(
                new Column<>(
                        hours ? spelt("Capacity (h)", "Available hours") : spelt("Capacity"),
                        each -> each.capacity() == null
                                ? "Unlimited"
                                : number((hours ? Unit.HOURS : Unit.MINUTES).fromSeconds(each.capacity()))),
                new Column<>(
                        spelt("Duplicate cost", "Cost", "Price (€)"),
                        each -> number(each.cost()) instanceof String text
                                ? text + " €"
                                : each.cost().doubleValue()),
                new Column<>(spelt("Owned"), Resource::owned),
                new Column<>(spelt("Max per cell"), Resource::maxPerCell),
                new Column<>(
                        spelt("Max duplicates"),
                        each -> each.maxDuplicates() == Size.NO_LIMIT ? "" : each.maxDuplicates()),
                new Column<>(spelt("Availability"), each -> share(each.availability()))));
        Object yes = pick("x", "X", 1, true, "✓", "yes", "●");
        Object no = pick("", "", 0, false, "-", "n/a");
        plant.res()
                .forEach(re -> columns.add(new Column<>(re, each -> each.res().contains(re) ? yes : no)));
        String noun = kind == Kind.MACHINE ? "Machine" : pick("Worker", "Operator");
        table(
                spelt(noun + "s", noun),
                new Column<>(spelt(noun, noun + " name"), Resource::name),
                columns,
                plant.resources(kind));
    }

    private void settings(Plant plant) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("Cells", plant.cells());
        for (Kind kind : Kind.values()) {
            Size size = plant.settings().size(kind);
            values.put("Min " + kind.noun() + "s per cell", size.min());
            values.put("Max " + kind.noun() + "s per cell", size.max() == Size.NO_LIMIT ? "" : size.max());
        }
        values.put("Max utilisation", share(plant.settings().maxUtilisation()));
        values.put("Capacity rule", spelt(plant.settings().capacityRule().label()));
        List<List<Object>> lines =
                new ArrayList<>(random.nextBoolean() ? List.of(List.of("Setting", "Value")) : List.of());
        shuffled(List.copyOf(values.keySet())).forEach(name -> lines.add(List.of(spelt(name), values.get(name))));
        place(spelt("Settings"), lines);
    }

    private void rules(Plant plant) {
        List<List<Object>> lines = new ArrayList<>(List.of(List.of("Rule", "Kind", "Name", "Target")));
        plant.rules()
                .forEach(rule -> lines.add(
                        rule instanceof Rule.Pin pin
                                ? List.of(
                                        spelt(pin.inside() ? "Must be in" : "Must not be in"),
                                        rule.kind().label(),
                                        rule.name(),
                                        pin.cell() + 1)
                                : List.of(
                                        spelt(((Rule.Pair) rule).together() ? "Together with" : "Apart from"),
                                        rule.kind().label(),
                                        rule.name(),
                                        ((Rule.Pair) rule).other())));
        place("Rules", lines);
    }

    private <T> void table(String name, Column<T> names, List<Column<T>> others, List<T> items) {
        List<Column<T>> columns = shuffled(others);
        columns.add(random.nextInt(4) == 0 ? random.nextInt(columns.size()) : 0, names);
        for (Column<T> extra : List.<Column<T>>of(
                new Column<>("Notes", item -> pick("", "check this")), new Column<>("", item -> ""))) {
            if (random.nextBoolean()) {
                columns.add(random.nextInt(columns.size() + 1), extra);
            }
        }
        List<List<Object>> lines = new ArrayList<>(
                List.of(columns.stream().<Object>map(Column::header).toList()));
        for (T item : items) {
            lines.addAll(random.nextInt(8) == 0 ? List.of(List.of()) : List.of());
            lines.add(columns.stream().map(column -> column.value().apply(item)).toList());
        }
        if (random.nextInt(3) == 0) {
            lines.add(columns.stream()
                    .<Object>map(column -> column.equals(names)
                            ? spelt("Total")
                            : column.header().isEmpty() ? "" : 999_999_999_999L)
                    .toList());
        }
        if (random.nextInt(3) == 0) {
            lines.addAll(List.of(
                    List.of(), List.of("Legend"), List.of("x = able"), List.of("Checked by", "the planning office")));
        }
        place(name, lines);
    }

    private void place(String name, List<List<Object>> lines) {
        Sheet sheet = workbook.createSheet(name);
        boolean across = random.nextInt(5) == 0;
        int top = pick(0, 0, 4);
        int left = pick(0, 0, 2);
        if (top > 0 && !across && random.nextBoolean()) {
            Books.cell(sheet, 0, 0).setCellValue(pick("Cell study", name));
            sheet.addMergedRegion(new CellRangeAddress(0, 0, 0, 5));
        }
        for (int line = 0; line < lines.size(); line++) {
            for (int at = 0; at < lines.get(line).size(); at++) {
                var cell = Books.cell(sheet, top + (across ? at : line), left + (across ? line : at));
                Object value = lines.get(line).get(at);
                if (value instanceof Formatted formatted) {
                    cell.setCellValue(formatted.value());
                    Books.format(cell, formatted.format());
                } else if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else if (value instanceof Boolean truth) {
                    cell.setCellValue(truth);
                } else if (!value.equals("")) {
                    cell.setCellValue((String) value);
                }
            }
        }
    }

    private Object share(BigDecimal value) {
        return pick(
                value.doubleValue(),
                new Formatted(value.doubleValue(), "0%"),
                value.movePointRight(2).intValue() + " %");
    }

    private Object number(BigDecimal value) {
        if (notation == 0 || random.nextInt(3) == 0) {
            return value.doubleValue();
        }
        String english = String.format(
                Locale.US, "%,." + Math.max(0, value.stripTrailingZeros().scale()) + "f", value);
        return notation == 1
                ? english
                : english.replace(',', '_').replace('.', ',').replace('_', notation == 2 ? '.' : '\u00a0');
    }

    private String spelt(String... spellings) {
        String text = pick(spellings);
        return pick(text, text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT), text + " ");
    }

    @SafeVarargs
    private <T> T pick(T... values) {
        return values[random.nextInt(values.length)];
    }

    private <T> List<T> shuffled(List<T> values) {
        List<T> copy = new ArrayList<>(values);
        Collections.shuffle(copy, new java.util.Random(random.nextLong()));
        return copy;
    }
}
