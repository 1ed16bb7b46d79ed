package cellplanner.files.pdf;

import cellplanner.diagram.Bounds;
import cellplanner.diagram.Drawing;
import cellplanner.diagram.Ink;
import cellplanner.diagram.Pen;
import cellplanner.diagram.Ruler;
import cellplanner.diagram.TextStyle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of wrapped text across the page. With a column of bars, it is a bar chart. */
final class Table {
    private static final double GAP = 9;
    private static final double PADDING = 2;
    private static final TextStyle STYLE = TextStyle.LABEL;

    /**
     * One entry.
     *
     * @param note small text beneath; may be empty
     * @param bar the colour of a bar in place of text; null for none
     * @param share how much of the column the bar fills
     */
    record Cell(
            String text,
            TextStyle style,
            String note,
            @Nullable Ink bar,
            double share) {
        static final Cell EMPTY = of("");

        static Cell of(String text) {
            return new Cell(text, STYLE, "", null, 0);
        }

        static Cell bar(double share, Ink ink) {
            return new Cell("", STYLE, "", ink, Math.max(0, Math.min(1, share)));
        }

        Cell bolder() {
            return new Cell(text, style.bolder(), note, bar, share);
        }

        Cell in(Ink ink) {
            return new Cell(text, style.in(ink), note, bar, share);
        }

        Cell noting(String value) {
            return new Cell(text, style, value, bar, share);
        }
    }

    private record Column(String heading, double weight, Pen.Align align) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    /** The columns share the page's width in proportion to their weights. */
    Table left(String heading, double weight) {
        columns.add(new Column(heading, weight, Pen.Align.LEFT));
        return this;
    }

    Table right(String heading, double weight) {
        columns.add(new Column(heading, weight, Pen.Align.RIGHT));
        return this;
    }

    void row(Cell... cells) {
        row(List.of(cells));
    }

    void row(List<Cell> cells) {
        rows.add(List.copyOf(cells));
    }

    /** All of it, in one piece. */
    Drawing draw(Ruler ruler) {
        Pen pen = new Pen(ruler);
        double bottom = pen.add(headings(ruler), 0, 0);
        for (Drawing row : rows(ruler)) {
            bottom = pen.add(row, 0, bottom);
        }
        return pen.finish(Pages.WIDTH, bottom);
    }

    Drawing headings(Ruler ruler) {
        return line(
                ruler,
                columns.stream()
                        .map(column -> Cell.of(column.heading()).in(Ink.MUTED))
                        .toList(),
                Ink.MUTED);
    }

    List<Drawing> rows(Ruler ruler) {
        return rows.stream().map(row -> line(ruler, row, Ink.RULE)).toList();
    }

    private Drawing line(Ruler ruler, List<Cell> cells, Ink rule) {
        Pen pen = new Pen(ruler);
        double unit = (Pages.WIDTH - GAP * (columns.size() - 1))
                / columns.stream().mapToDouble(Column::weight).sum();
        double x = 0;
        double bottom = PADDING;
        for (int n = 0; n < cells.size(); n++) {
            Cell cell = cells.get(n);
            Column column = columns.get(n);
            double room = unit * column.weight();
            if (cell.bar() != null) {
                double top = PADDING + STYLE.lineHeight() / 5;
                pen.fill(new Bounds(x, top, room, STYLE.size() * 0.8), Ink.RULE.faded(0.4));
                pen.fill(new Bounds(x, top, room * cell.share(), STYLE.size() * 0.8), cell.bar());
            }
            double end = pen.text(cell.text(), cell.style(), x, PADDING, room, column.align());
            bottom = Math.max(bottom, pen.text(cell.note(), TextStyle.NOTE, x, end, room, column.align()));
            x += room + GAP;
        }
        pen.rule(0, bottom + PADDING, Pages.WIDTH, rule);
        return pen.finish(Pages.WIDTH, bottom + PADDING);
    }
}
