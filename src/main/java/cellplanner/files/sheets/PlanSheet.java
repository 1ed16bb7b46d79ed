package cellplanner.files.sheets;

import cellplanner.files.read.SourceFile;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.Layout;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The Plan sheet, both ways: a row for each part, copy of a resource, operation away and lesson. */
public final class PlanSheet {
    public static final String NAME = "Plan";

    private static final int MOST_ROWS = 1_000_000;

    private PlanSheet() {}

    /** Our own sheet, or else one that the user made under the same name and headings. */
    public static @Nullable Grid find(SourceFile.Book book) throws IOException {
        for (String name : book.names()) {
            if (Layout.wantedName(name).equals(NAME) && book.isMarked(name)) {
                return book.grid(name, MOST_ROWS);
            }
        }
        for (String name : book.names()) {
            if (Vocabulary.has(NAME, Layout.wantedName(name)) && PlanReader.Header.of(book.grid(name, 60)) != null) {
                return book.grid(name, MOST_ROWS);
            }
        }
        return null;
    }

    /** Null when the sheet lists nothing. Rows that cannot be read are left out, and added to the problems. */
    public static @Nullable Plan read(Grid grid, Tables tables, List<Problem> problems) {
        PlanReader.Header header = PlanReader.Header.of(grid);
        if (header == null) {
            problems.add(
                    Problem.at(grid.name(), "A1", "The plan has lost its headings. Put Kind, Name and Cell above it."));
            return null;
        }
        return new PlanReader(grid, header, tables, problems).read();
    }

    /** A judgement of the plan, if there is one, marks what is new. */
    public static void write(NewSheets sheets, Plan plan, @Nullable Judgement judgement) {
        SheetWriter sheet = sheets.addOwn(NAME);
        PlanRows rows = new PlanRows(plan, judgement);
        rows.write(sheet.row(), 0, headed -> headed.freeze(0));
        sheet.sheet().setPrintGridlines(true);
        sheet.sheet()
                .setAutoFilter(new CellRangeAddress(
                        0, sheet.sheet().getLastRowNum(), 0, rows.headings().size() - 1));
    }

    /** Marks what is new, unless the tables have problems. */
    public static void write(NewSheets sheets, Plan plan, Tables tables) {
        Plant plant = Reading.of(tables).plant();
        write(sheets, plan, plant == null ? null : Judge.judge(plant, plan));
    }

    /** Whether an edit has changed what a plan buys and hires, so that the marks on its sheet are out of date. */
    public static boolean isOutdated(Plan plan, Tables before, Tables after) {
        return !before.equals(after) && !added(plan, before).equals(added(plan, after));
    }

    private static List<Item> added(Plan plan, Tables tables) {
        return Judge.added(Reading.of(tables).draft(), plan);
    }
}
