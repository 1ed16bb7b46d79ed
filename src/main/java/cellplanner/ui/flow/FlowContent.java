package cellplanner.ui.flow;

import cellplanner.diagram.Drawing;
import cellplanner.diagram.FromToDiagram;
import cellplanner.diagram.Ink;
import cellplanner.diagram.LineDiagram;
import cellplanner.diagram.Pen;
import cellplanner.diagram.PlantDiagram;
import cellplanner.diagram.Ruler;
import cellplanner.diagram.TextStyle;
import cellplanner.flow.Figures;
import cellplanner.flow.Flow;
import cellplanner.flow.FromToChart;
import cellplanner.flow.Station;
import cellplanner.plan.Plan;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Words;
import cellplanner.tables.PastedText;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the Flow tab shows of one plan. A <em>scope</em> is a place, {@link #ALL_MACHINES} or {@link #BETWEEN_CELLS}. */
record FlowContent(Flow flow) {
    static final int ALL_MACHINES = Integer.MIN_VALUE;
    static final int BETWEEN_CELLS = Integer.MIN_VALUE + 1;

    /** A chart of more machines than this cannot be read on screen. The export has it at any size. */
    private static final int MOST_IN_ONE_CHART = 40;

    private static final int NAMES_SHOWN = 3;
    private static final double GAP = 7;

    enum Page {
        PLANT("Plant"),
        LINE("Line"),
        CHART("From-to chart");

        private final String label;

        Page(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    /** What a page can be about, with its usual scope first. */
    List<Integer> scopes(Page page) {
        List<Integer> scopes = new ArrayList<>();
        if (page == Page.CHART) {
            if (FromToChart.ofMachines(flow).headings().size() <= MOST_IN_ONE_CHART) {
                scopes.add(ALL_MACHINES);
            }
            scopes.add(BETWEEN_CELLS);
        }
        if (page != Page.PLANT) {
            scopes.addAll(flow.judgement().places());
        }
        return scopes;
    }

    String title(int scope) {
        return scope == ALL_MACHINES ? "All machines" : scope == BETWEEN_CELLS ? "Between cells" : plan().title(scope);
    }

    /** The place whose line shows an item: the present one if that does, or if no other does. */
    int placeOf(@Nullable Item item, int present) {
        if (item == null || item.kind() == Kind.WORKER) {
            return present;
        }
        List<Integer> holders = flow.judgement().places().stream()
                .filter(place -> plan().cell(place).copies(item) > 0)
                .toList();
        return holders.isEmpty() || holders.contains(present) ? present : holders.get(0);
    }

    Drawing draw(Ruler ruler, Page page, int scope, @Nullable Item selected, double width) {
        Drawing diagram = switch (page) {
            case PLANT -> PlantDiagram.of(ruler, flow, selected, width);
            case LINE -> LineDiagram.of(ruler, flow, scope, selected, width);
            case CHART -> FromToDiagram.of(ruler, chart(scope), selected, width);
        };
        Pen pen = new Pen(ruler);
        double y = page == Page.PLANT
                ? pen.text("Made at home: " + flow.madeAtHome().describe() + ".", TextStyle.LABEL, 0, 0, width)
                : pen.text(title(scope), TextStyle.LABEL.sized(10).bolder(), 0, 0, width);
        y = pen.text(page == Page.CHART ? "" : traced(selected), TextStyle.LABEL.in(Ink.ACCENT), 0, y + 2, width);
        y = pen.add(diagram, 0, y + GAP);
        for (String note : flow.notes()) {
            y = pen.text(note, TextStyle.NOTE, 0, y + 2, width);
        }
        return pen.finish(Math.max(width, diagram.width()), y);
    }

    /** The chart as Excel pastes it. */
    String chartText(int scope) {
        FromToChart chart = chart(scope);
        List<String> names = chart.headings().stream()
                .map(heading -> heading.name() + (heading.place().isEmpty() ? "" : ", " + heading.place()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int from = -1; from < names.size(); from++) {
            List<String> row = new ArrayList<>(List.of(from < 0 ? "From (down) and to (across)" : names.get(from)));
            for (int to = 0; to < names.size(); to++) {
                row.add(from < 0 ? names.get(to) : number(chart.batches(from, to)));
            }
            rows.add(row);
        }
        return PastedText.write(rows);
    }

    /** What is traced, in words: a machine, or a part and its steps. Empty when neither is selected. */
    private String traced(@Nullable Item selected) {
        if (selected != null && selected.kind() == Kind.MACHINE) {
            return "The arrows show what comes to " + selected.name() + " and what leaves it. Other flow is pale.";
        }
        return flow.judgement().plant().parts().stream()
                .filter(part -> new Item(Kind.PART, part.name()).equals(selected))
                .map(this::route)
                .findFirst()
                .orElse("");
    }

    private String route(Part part) {
        int home = Whereabouts.of(plan()).home(part.name());
        List<String> res = part.route();
        List<List<Station>> steps = flow.planned().route(part);
        if (home == Plan.OUTSIDE) {
            return part.name() + " is bought in.";
        }
        if (res == null || steps.isEmpty()) {
            return part.name() + (res == null ? " has no steps." : " has no batches in this plan.");
        }
        List<String> words = IntStream.range(0, steps.size())
                .mapToObj(n -> res.get(n) + where(steps.get(n), home))
                .toList();
        return part.name() + ", " + Figures.batches(part.batches().doubleValue()) + ": " + String.join(" → ", words);
    }

    private String where(List<Station> stations, int home) {
        int place = stations.get(0).area();
        if (place == Plan.OUTSIDE) {
            return " at a supplier";
        }
        return " on " + Words.list(stations.stream().map(flow.planned()::name).toList(), NAMES_SHOWN)
                + (place == home ? "" : " in " + plan().mention(place));
    }

    /** Excel reads a pasted number by the computer's own decimal mark. */
    private static String number(double batches) {
        char mark = DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                .getDecimalSeparator();
        return batches == 0 ? "" : Figures.exact(batches).toPlainString().replace('.', mark);
    }

    private FromToChart chart(int scope) {
        return switch (scope) {
            case ALL_MACHINES -> FromToChart.ofMachines(flow);
            case BETWEEN_CELLS -> FromToChart.ofPlaces(flow);
            default -> FromToChart.ofPlace(flow, scope);
        };
    }

    private Plan plan() {
        return flow.judgement().plan();
    }
}
