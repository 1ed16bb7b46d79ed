package cellplanner.ui.grid;

import cellplanner.tables.Spot;
import cellplanner.tables.TableId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.skin.VirtualFlow;
import org.controlsfx.control.tableview2.TableView2;
import org.jspecify.annotations.Nullable;

/** Draws the rows and columns that are in view, keeps the names at the left, and knows where each cell is. */
final class GridTable extends TableView2<Integer> {
    private static final double ROW_HEIGHT = 26;

    private final GridModel model;
    private final GridText text;
    private final Set<GridCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final List<GridColumn> columns = new ArrayList<>();
    private List<String> headers = List.of();
    private @Nullable VirtualFlow<?> flow;
    private ScrollBar across = new ScrollBar();

    /** The listener hears whenever cells change their place on screen. */
    GridTable(GridModel model, GridText text, InvalidationListener moved) {
        this.model = model;
        this.text = text;
        getStyleClass().add("grid");
        setFixedCellSize(ROW_HEIGHT);
        setFocusTraversable(false);
        skinProperty().addListener((property, before, skin) -> {
            VirtualFlow<?> found = (VirtualFlow<?>) lookup(".virtual-flow");
            found.getChildrenUnmodifiable().forEach(child -> {
                if (child instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL) {
                    across = bar;
                }
            });
            found.positionProperty().addListener(moved);
            across.valueProperty().addListener(moved);
            flow = found;
        });
    }

    /** ControlsFX's own stylesheet is written for JavaFX's default theme, whose colours ours does not define. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    /** The gutter first. */
    List<GridColumn> columns() {
        return columns;
    }

    /** Catches up with the table's size and headings. Columns keep their widths unless {@code refit} is set. */
    void reshape(boolean refit) {
        int rows = model.table().rowCount() + 1;
        int before = getItems().size();
        if (getItems().size() > rows) {
            getItems().remove(rows, getItems().size());
        }
        if (before < rows) {
            getItems().addAll(IntStream.range(before, rows).boxed().toList());
        }
        if (refit || !headers.equals(model.table().headers())) {
            headers = model.table().headers();
            Map<String, Double> widths = new HashMap<>();
            columns.stream().filter(column -> !refit).forEach(column -> widths.put(column.title(), column.getWidth()));
            rebuild(widths);
        }
        if (rows != before || refit) {
            columns.get(0).fit();
        }
    }

    void paint() {
        columns.forEach(GridColumn::paintSelection);
        cells.stream().filter(cell -> cell.getParent() != null).forEach(GridCell::paint);
    }

    /** The part of the table in which rows are seen. */
    Bounds body() {
        if (flow == null) {
            return new BoundingBox(0, 0, 0, 0);
        }
        Bounds clip = flow.getChildrenUnmodifiable().get(0).getLayoutBounds();
        return new BoundingBox(flow.getLayoutX(), flow.getLayoutY(), clip.getWidth(), clip.getHeight());
    }

    int rowsInView() {
        return Math.max(1, (int) (body().getHeight() / ROW_HEIGHT));
    }

    /** Where the columns that scroll begin. */
    double frozenWidth() {
        return columns.get(0).getWidth() + columns.get(1).getWidth();
    }

    double left(int column) {
        return start(column) - (column > 0 && across.isVisible() ? across.getValue() : 0);
    }

    /** Where a cell is, or would be if it were in view. */
    Bounds bounds(Spot spot) {
        return new BoundingBox(
                left(spot.column()),
                firstRowTop() + spot.row() * ROW_HEIGHT,
                columns.get(spot.column() + 1).getWidth(),
                ROW_HEIGHT);
    }

    /** The cell at a point, which may lie outside the table. Its column may be {@link GridCell#GUTTER}. */
    Spot at(double x, double y) {
        int column = GridCell.GUTTER;
        if (x >= frozenWidth()) {
            column = Math.min(1, columns.size() - 2);
            while (column + 2 < columns.size() && left(column + 1) <= x) {
                column++;
            }
        } else if (x >= columns.get(0).getWidth()) {
            column = 0;
        }
        return new Spot((int) Math.floor((y - firstRowTop()) / ROW_HEIGHT), column);
    }

    /** Scrolls as little as brings a cell wholly into view. */
    void reveal(Spot spot) {
        if (flow == null || body().getHeight() < ROW_HEIGHT) {
            return;
        }
        layout();
        Bounds cell = bounds(spot);
        double hidden = Math.min(0, cell.getMinY() - body().getMinY()) + Math.max(0, cell.getMaxY() - body().getMaxY());
        if (Math.abs(hidden) > body().getHeight()) {
            flow.scrollToTop(Math.max(0, hidden < 0 ? spot.row() : spot.row() - rowsInView() + 1));
        } else if (hidden != 0) {
            flow.scrollPixels(hidden);
        }
        double start = start(spot.column());
        double least = start + cell.getWidth() - body().getWidth();
        double wanted = Math.min(start - frozenWidth(), Math.max(least, across.getValue()));
        across.setValue(Math.max(0, Math.min(across.getMax(), wanted)));
    }

    /** Brings a row into view and leaves the columns where they are. */
    void revealRow(int row) {
        double position = across.getValue();
        reveal(new Spot(row, 0));
        across.setValue(position);
    }

    private double start(int column) {
        double start = 0;
        for (GridColumn earlier : columns.subList(0, column + 1)) {
            start += snapSizeX(earlier.getWidth());
        }
        return start;
    }

    private double firstRowTop() {
        IndexedCell<?> first = flow == null ? null : flow.getFirstVisibleCell();
        return body().getMinY() + (first == null ? 0 : first.getLayoutY() - first.getIndex() * ROW_HEIGHT);
    }

    private void rebuild(Map<String, Double> widths) {
        columns.clear();
        cells.clear();
        int derived = model.id() == TableId.RES ? ReHours.FIGURES.size() : 0;
        for (int index = GridCell.GUTTER; index < headers.size() + derived; index++) {
            GridColumn column = new GridColumn(model, text, index);
            column.setCellFactory(unused -> {
                GridCell cell = new GridCell(model, text, column.index());
                cells.add(cell);
                return cell;
            });
            column.label();
            Double width = column.title().isEmpty() ? null : widths.get(column.title());
            if (width == null) {
                column.fit();
            } else {
                column.setPrefWidth(width);
            }
            column.widthProperty().addListener((property, before, after) -> requestParentLayout());
            columns.add(column);
        }
        getFixedColumns().clear();
        getColumns().setAll(columns);
        getFixedColumns().addAll(columns.subList(0, 2));
    }
}
