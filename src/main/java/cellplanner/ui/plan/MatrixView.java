package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.Placement;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The machine–part matrix in blocks: the whole of it at a glance, or enlarged with names and scroll bars. */
final class MatrixView implements PlanView {
    private static final String LEGEND =
            "■ The machine can work on the part; grey if they are in different cells. + A machine to buy.";
    private static final double SHORTEST_THUMB = 0.06;
    private static final double PICTURE_WIDTH = 1200;
    private static final double PICTURE_HEIGHT = 640;

    private final Selection selection;
    private final Lane ordering;
    private final Canvas canvas = new Canvas();
    private final Pane sheet = new Pane(canvas);
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final ToggleButton enlarge = new ToggleButton("Enlarge", Icons.of(Feather.ZOOM_IN));
    private final Label caption = Nodes.label(LEGEND, "note", "caption");
    private final BorderPane root = new BorderPane(sheet, null, down, across, null);
    // A canvas has no styles, so these unseen nodes fetch the theme's colours and font for it.
    private final Text textInk = ink("text-ink");
    private final Text mutedInk = ink("muted-ink");
    private final Text accentInk = ink("accent-ink");
    private BlockMatrix matrix = BlockMatrix.EMPTY;
    private MatrixFrame frame = MatrixFrame.of(matrix, 0, 0, true);
    private boolean paintPending;

    MatrixView(Selection selection, Lane ordering) {
        this.selection = selection;
        this.ordering = ordering;
        root.getStyleClass().add("matrix");
        enlarge.getStyleClass().add(Styles.SMALL);
        root.setTop(Nodes.styled(Nodes.row(Nodes.growing(caption), Nodes.fixed(enlarge)), "view-bar"));
        down.setOrientation(Orientation.VERTICAL);
        canvas.setId("matrix");
        canvas.setManaged(false);
        canvas.setFocusTraversable(true);
        canvas.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        canvas.setAccessibleHelp("Left and Right select a part. Up and Down select a machine.");
        canvas.widthProperty().bind(sheet.widthProperty());
        canvas.heightProperty().bind(sheet.heightProperty());
        Nodes.onChange(
                this::repaint,
                canvas.widthProperty(),
                canvas.heightProperty(),
                across.valueProperty(),
                down.valueProperty(),
                enlarge.selectedProperty(),
                textInk.fillProperty());
        selection.onChange(this::reveal);
        Nodes.onChange(this::reveal, root.visibleProperty());
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> caption.setText(legend()));
        canvas.setOnMouseClicked(this::click);
        canvas.setOnKeyPressed(this::press);
        canvas.setOnScroll(event -> {
            scroll(across, across.getValue() - event.getDeltaX());
            scroll(down, down.getValue() - event.getDeltaY());
        });
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Judgement judgement) {
        ordering.compute(() -> BlockMatrix.of(judgement), ordered -> {
            matrix = ordered;
            caption.setText(legend());
            canvas.setAccessibleText(
                    "Matrix of " + Kind.MACHINE.count(matrix.machines().size()) + " against "
                            + Kind.PART.count(matrix.parts().size()) + ", in a block for each cell");
            repaint();
        });
    }

    @Override
    public Node picture(Judgement now) {
        matrix = BlockMatrix.of(now);
        repaint();
        MatrixFrame whole = MatrixFrame.of(matrix, PICTURE_WIDTH, PICTURE_HEIGHT, true);
        Canvas picture = new Canvas(
                whole.columns().at(whole.columns().count()) + 1,
                whole.rows().at(whole.rows().count()) + 1);
        painter(picture, whole).paint(null);
        return Nodes.column("page", picture, Nodes.label(legend(), "note"));
    }

    private String legend() {
        return LEGEND + (matrix.hasVisits() ? " ◆ The part leaves its cell to come here." : "");
    }

    /** Several causes often come together, as in a resize, and one painting serves them all. */
    private void repaint() {
        if (!paintPending) {
            paintPending = true;
            Platform.runLater(() -> {
                layOut();
                paintPending = false;
                painter(canvas, frame).paint(selection.item());
            });
        }
    }

    private void layOut() {
        MatrixFrame fitted = MatrixFrame.of(matrix, canvas.getWidth(), canvas.getHeight(), !enlarge.isSelected());
        frame = new MatrixFrame(follow(down, fitted.rows()), follow(across, fitted.columns()));
    }

    private static MatrixFrame.Axis follow(ScrollBar bar, MatrixFrame.Axis axis) {
        double room = axis.end() - axis.start();
        Nodes.show(bar, axis.overflow() >= 1);
        bar.setMax(axis.overflow());
        bar.setVisibleAmount(axis.overflow() * Math.max(SHORTEST_THUMB, room / (room + axis.overflow())));
        bar.setUnitIncrement(axis.step());
        bar.setBlockIncrement(room);
        scroll(bar, bar.getValue());
        return axis.scrolledTo(bar.getValue());
    }

    private static void scroll(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }

    private MatrixPainter painter(Canvas target, MatrixFrame where) {
        MatrixPainter.Inks inks = new MatrixPainter.Inks(
                (Color) textInk.getFill(), (Color) mutedInk.getFill(), (Color) accentInk.getFill());
        return new MatrixPainter(target, matrix, where, inks, caption.getFont());
    }

    private void hover(MouseEvent event) {
        int row = frame.rows().indexAt(event.getY());
        int column = frame.columns().indexAt(event.getX());
        Placement line = lineAt(event);
        if (row >= 0 && column >= 0) {
            caption.setText(matrix.describe(row, column));
        } else {
            caption.setText(line == null ? legend() : matrix.describe(line));
        }
    }

    private void click(MouseEvent event) {
        canvas.requestFocus();
        Placement line = lineAt(event);
        if (line != null && isItem(line)) {
            selection.select(line);
        }
        if (event.getClickCount() == 2 && !enlarge.isSelected()) {
            int row = frame.rows().indexAt(event.getY());
            int column = frame.columns().indexAt(event.getX());
            enlarge.setSelected(true);
            layOut();
            bringIntoView(down, frame.rows(), row);
            bringIntoView(across, frame.columns(), column);
        }
    }

    /** The part under the mouse or, in the left margin, the machine. */
    private @Nullable Placement lineAt(MouseEvent event) {
        int row = frame.rows().indexAt(event.getY());
        int column = frame.columns().indexAt(event.getX());
        return column >= 0
                ? matrix.parts().get(column)
                : row >= 0 ? matrix.machines().get(row) : null;
    }

    private void press(KeyEvent event) {
        KeyCode key = event.getCode();
        List<Placement> lines = key == KeyCode.LEFT || key == KeyCode.RIGHT
                ? matrix.parts()
                : matrix.machines().stream().filter(MatrixView::isItem).toList();
        if (key.isArrowKey() && !lines.isEmpty()) {
            int next = selection.indexIn(lines) + (key == KeyCode.LEFT || key == KeyCode.UP ? -1 : 1);
            selection.select(lines.get(Math.max(0, Math.min(next, lines.size() - 1))));
            event.consume();
        }
    }

    /** The row of the suppliers stands for no machine of the plant. */
    private static boolean isItem(Placement line) {
        return line.cell() != Plan.OUTSIDE || line.item().kind() == Kind.PART;
    }

    private void reveal() {
        if (root.isVisible()) {
            bringIntoView(across, frame.columns(), selection.indexIn(matrix.parts()));
            bringIntoView(down, frame.rows(), selection.indexIn(matrix.machines()));
            repaint();
        }
    }

    private static void bringIntoView(ScrollBar bar, MatrixFrame.Axis axis, int index) {
        if (index >= 0 && (axis.at(index) < axis.start() || axis.at(index + 1) > axis.end())) {
            scroll(bar, index * axis.step() - (axis.end() - axis.start()) / 2);
        }
    }

    private Text ink(String style) {
        Text ink = Nodes.styled(new Text(), style);
        sheet.getChildren().add(ink);
        return ink;
    }
}
