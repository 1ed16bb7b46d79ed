package cellplanner.files.sheets;

import cellplanner.plan.Away;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a plan as rows, under only the headings that it needs. {@link PlanReader} reads them. */
final class PlanRows {
    static final String CELL = "Cell";
    static final String OPERATION = "Operation";
    static final String TRAINING = "Training";
    static final String SHARED = "Shared";
    static final String OUTSIDE = "Outside";
    static final String RE = "Resource element";
    static final String COPY = "Copy";

    private static final Look NEW = Look.PLAIN.in(Look.Face.BOLD);

    private final Plan plan;
    private final Map<Placed, Integer> added = new HashMap<>();
    private final boolean res;
    private final boolean copies;
    private final boolean marks;

    private record Placed(Item item, int place) {}

    /** A judgement of the plan, if there is one, marks what is new. */
    PlanRows(Plan plan, @Nullable Judgement judgement) {
        this.plan = plan;
        for (Duplicate each : judgement == null ? List.<Duplicate>of() : judgement.duplicates()) {
            added.merge(new Placed(each.resource(), each.cell()), 1, Integer::sum);
        }
        res = !plan.away().isEmpty() || !plan.training().isEmpty();
        copies = plan.training().stream().anyMatch(each -> each.copy() > 0);
        marks = judgement != null && (!added.isEmpty() || !plan.training().isEmpty());
    }

    /** The most rows that a plan takes. */
    static long count(Plan plan) {
        return places(plan).stream()
                        .map(plan::cell)
                        .mapToLong(cell -> 1
                                + Arrays.stream(Kind.values())
                                        .mapToLong(kind -> cell.names(kind).size())
                                        .sum())
                        .sum()
                + plan.away().size()
                + plan.training().size();
    }

    List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("Kind", "Name", CELL));
        if (res) {
            headings.add(RE);
        }
        if (copies) {
            headings.add(COPY);
        }
        if (marks) {
            headings.add("New");
        }
        return headings;
    }

    /**
     * Adds the headings to the current row, and the plan below them.
     *
     * @param afterHeadings is called between the two
     */
    void write(SheetWriter sheet, int indent, Consumer<SheetWriter> afterHeadings) {
        headings().forEach(heading -> sheet.text(heading, Look.HEADING));
        afterHeadings.accept(sheet);
        for (int place : places(plan)) {
            String name = plan.cell(place).name();
            if (place >= 0 && !name.isEmpty()) {
                row(sheet.row().skip(indent), CELL, name, place, NEW.ofCell(place));
            }
            for (Kind kind : List.of(Kind.MACHINE, Kind.WORKER, Kind.PART)) {
                items(sheet, indent, kind, place);
            }
        }
        for (Away each : plan.away()) {
            row(sheet.row().skip(indent), OPERATION, each.part(), each.place(), Look.PLAIN)
                    .text(each.re());
        }
        for (Training each : plan.training()) {
            Look look = marks ? NEW : Look.PLAIN;
            row(sheet.row().skip(indent), TRAINING, each.worker(), each.place(), look)
                    .text(each.re(), look);
            if (copies) {
                sheet.number(each.copy() + 1, Look.CENTRED);
            }
            sheet.text(marks ? "Train" : "", look);
        }
    }

    /** Of several copies in a place, the last are the new ones. */
    private void items(SheetWriter sheet, int indent, Kind kind, int place) {
        List<String> names = plan.cell(place).names(kind);
        Map<String, Integer> left = new HashMap<>();
        names.forEach(name -> left.merge(name, 1, Integer::sum));
        for (String name : names) {
            int later = left.merge(name, -1, Integer::sum);
            boolean fresh = later < added.getOrDefault(new Placed(new Item(kind, name), place), 0);
            row(sheet.row().skip(indent), kind.label(), name, place, fresh ? NEW : Look.PLAIN);
            if (fresh) {
                sheet.skip((res ? 1 : 0) + (copies ? 1 : 0)).text(kind == Kind.MACHINE ? "Buy" : "Hire", NEW);
            }
        }
    }

    private static SheetWriter row(SheetWriter sheet, String kind, String name, int place, Look look) {
        sheet.text(kind, look).text(name, look);
        return place >= 0
                ? sheet.number(place + 1, Look.CENTRED.ofCell(place))
                : sheet.text(place == Plan.SHARED ? SHARED : OUTSIDE, Look.CENTRED);
    }

    private static List<Integer> places(Plan plan) {
        List<Integer> places = new ArrayList<>(plan.places());
        places.add(Plan.OUTSIDE);
        return places;
    }
}
