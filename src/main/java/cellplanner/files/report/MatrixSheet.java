package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Parts against machines, with a coloured block for each cell. Work that is done away stands outside its block. */
final class MatrixSheet {
    static final String NAME = "Matrix";

    private static final char AT_HOME = '●';
    private static final char AWAY = '○';
    private static final char NONE = ' ';

    /** A column. The supplier's has no machine. */
    private record Column(int place, String heading, List<String> res) {}

    private final SheetWriter sheet;
    private final Judgement judgement;
    private final Whereabouts whereabouts;
    private final List<Column> columns = new ArrayList<>();

    private MatrixSheet(SheetWriter sheet, Judgement judgement) {
        this.sheet = sheet;
        this.judgement = judgement;
        whereabouts = Whereabouts.of(judgement.plan());
    }

    static void write(NewSheets sheets, Judgement judgement) {
        new MatrixSheet(sheets.addOwn(NAME), judgement).write();
    }

    private void write() {
        List<AwayWork> away = AwayWork.of(judgement);
        PlaceFigures.of(judgement).forEach(this::addColumns);
        boolean buysIn = !judgement.plan().boughtIn().isEmpty();
        if (buysIn || away.stream().anyMatch(each -> each.place() == Plan.OUTSIDE)) {
            columns.add(new Column(Plan.OUTSIDE, "Supplier", judgement.plant().res()));
        }
        sheet.headings("^Cell", "Part");
        columns.forEach(column -> sheet.upright(column.heading(), Look.CENTRED.ofCell(column.place())));
        sheet.freeze(2);
        for (int cell = 0; cell < judgement.cells().size(); cell++) {
            block(cell);
        }
        block(Plan.OUTSIDE);
        sheet.row().row().line(AT_HOME + " The machine offers an RE that the part needs in its cell.", Look.PLAIN);
        if (buysIn || !away.isEmpty()) {
            sheet.row().line(AWAY + " The work is done away from the part's cell.", Look.PLAIN);
        }
    }

    private void addColumns(PlaceFigures figures) {
        for (Load load : judgement.report(figures.place()).loads(Kind.MACHINE)) {
            Item item = load.resource();
            Resource machine = judgement.plant().resource(item);
            long bought = figures.added(item);
            String heading = item.name()
                    + (figures.place() == Plan.SHARED ? " (shared)" : "")
                    + (bought == 0 ? "" : " (buy " + bought + ")");
            columns.add(new Column(figures.place(), heading, List.copyOf(machine.res())));
        }
    }

    private void block(int home) {
        List<Map.Entry<String, String>> rows = judgement.plant().parts().stream()
                .filter(part -> whereabouts.home(part.name()) == home)
                .map(part -> Map.entry(part.name(), marks(part, home)))
                .sorted(Comparator.comparing(row -> row.getValue().replace(AWAY, NONE), Comparator.reverseOrder()))
                .toList();
        for (Map.Entry<String, String> row : rows) {
            ResultSheets.place(sheet.row(), judgement.plan(), home).text(row.getKey());
            for (int n = 0; n < columns.size(); n++) {
                char mark = row.getValue().charAt(n);
                int place = columns.get(n).place();
                if (mark == NONE && place != home) {
                    sheet.skip(1);
                } else {
                    sheet.text(String.valueOf(mark).strip(), Look.CENTRED.ofCell(place));
                }
            }
        }
    }

    /** One for each column. */
    private String marks(Part part, int home) {
        StringBuilder marks = new StringBuilder();
        for (Column column : columns) {
            boolean used = part.times().keySet().stream()
                    .anyMatch(re -> whereabouts.place(part.name(), re) == column.place()
                            && column.res().contains(re));
            marks.append(!used ? NONE : column.place() == home && home >= 0 ? AT_HOME : AWAY);
        }
        return marks.toString();
    }
}
