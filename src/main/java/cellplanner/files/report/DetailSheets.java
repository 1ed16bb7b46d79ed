package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** The Duplicates, Loads and Matrix sheets of an export. */
final class DetailSheets {
    private static final String DUPLICATES = "Duplicates";
    private static final String LOADS = "Loads";
    private static final String MATRIX = "Matrix";
    static final List<String> NAMES = List.of(DUPLICATES, LOADS, MATRIX);

    private final Judgement judgement;
    private final Plant plant;

    private DetailSheets(Judgement judgement) {
        this.judgement = judgement;
        plant = judgement.plant();
    }

    static void write(NewSheets sheets, Judgement judgement) {
        DetailSheets details = new DetailSheets(judgement);
        details.duplicates(sheets.addOwn(DUPLICATES));
        details.loads(sheets.addOwn(LOADS));
        details.matrix(sheets.addOwn(MATRIX));
    }

    private void duplicates(SheetWriter sheet) {
        sheet.headings("Kind", "Name", "Cell", ">Cost", "Reason").freeze(0);
        for (Duplicate duplicate : judgement.dearestFirst()) {
            sheet.row()
                    .text(duplicate.resource().kind().label())
                    .text(duplicate.resource().name())
                    .number(duplicate.cell() + 1, Look.CENTRED.ofCell(duplicate.cell()))
                    .number(duplicate.cost().doubleValue(), Look.money(plant))
                    .paragraph(duplicate.reason(), 1, 70);
        }
    }

    private void loads(SheetWriter sheet) {
        Unit unit = plant.units().capacity();
        String in = " (" + unit.symbol() + ")";
        sheet.headings("Cell", "Kind", "Name", ">Copies", ">Capacity" + in, ">Work" + in, ">Load");
        plant.res().forEach(re -> sheet.text(re, Look.HEADING.aligned(HorizontalAlignment.RIGHT)));
        sheet.freeze(3);
        for (int cell = 0; cell < judgement.cells().size(); cell++) {
            for (Load load : judgement.cells().get(cell).loads()) {
                sheet.row()
                        .number(cell + 1, Look.CENTRED.ofCell(cell))
                        .text(load.resource().kind().label())
                        .text(load.resource().name())
                        .number(load.copies(), Look.COUNT);
                BigDecimal capacity = load.capacity();
                if (capacity == null) {
                    work(sheet.text("unlimited", Look.RIGHT), load.total()).skip(1);
                } else {
                    work(work(sheet, capacity), load.total())
                            .number(
                                    load.utilisation(),
                                    Look.SHARE.in(load.overloaded() ? Look.Face.WARNING : Look.Face.BOLD));
                }
                for (String re : plant.res()) {
                    BigDecimal seconds = load.work().get(re);
                    if (seconds == null) {
                        sheet.skip(1);
                    } else {
                        work(sheet, seconds);
                    }
                }
            }
        }
    }

    private SheetWriter work(SheetWriter sheet, BigDecimal seconds) {
        return sheet.number(plant.units().capacity().fromSeconds(seconds).doubleValue(), Look.WORK);
    }

    /** A dot says that the machine offers an RE that the part needs.  */
    private void matrix(SheetWriter sheet) {
        Map<String, Part> parts = plant.parts().stream().collect(Collectors.toMap(Part::name, part -> part));
        Map<String, Resource> known =
                plant.machines().stream().collect(Collectors.toMap(Resource::name, machine -> machine));
        List<List<Resource>> machines = judgement.plan().cells().stream()
                .map(cell -> cell.machines().stream()
                        .distinct()
                        .filter(known::containsKey)
                        .map(known::get)
                        .toList())
                .toList();
        int longest = known.keySet().stream().mapToInt(String::length).max().orElse(0);
        sheet.headings("Cell", "Part").height(Math.min(220, 40 + 6f * longest));
        for (int cell = 0; cell < machines.size(); cell++) {
            for (Resource machine : machines.get(cell)) {
                sheet.text(
                        machine.name() + bought(machine, cell),
                        Look.CENTRED.in(Look.Face.UPRIGHT).ofCell(cell));
            }
        }
        sheet.freeze(2);
        int before = 0;
        for (int cell = 0; cell < machines.size(); cell++) {
            List<Resource> block = machines.get(cell);
            Look look = Look.CENTRED.ofCell(cell);
            List<Map.Entry<String, String>> rows = judgement.plan().cells().get(cell).parts().stream()
                    .filter(parts::containsKey)
                    .map(parts::get)
                    .map(part -> Map.entry(part.name(), pattern(part, block)))
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .toList();
            for (Map.Entry<String, String> row : rows) {
                sheet.row().number(cell + 1, look).text(row.getKey()).skip(before);
                row.getValue().chars().forEach(digit -> sheet.text(digit == '1' ? "●" : "", look));
            }
            before += block.size();
        }
        sheet.row().row().line("● The machine offers an RE that the part needs.", Look.PLAIN);
    }

    private String bought(Resource machine, int cell) {
        Item item = new Item(Kind.MACHINE, machine.name());
        long count = judgement.duplicates().stream()
                .filter(duplicate ->
                        duplicate.cell() == cell && duplicate.resource().equals(item))
                .count();
        return count == 0 ? "" : " (buy " + count + ")";
    }

    private static String pattern(Part part, List<Resource> machines) {
        return machines.stream()
                .map(machine -> Collections.disjoint(machine.res(), part.times().keySet()) ? "0" : "1")
                .collect(Collectors.joining());
    }
}
