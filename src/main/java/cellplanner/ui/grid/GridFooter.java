package cellplanner.ui.grid;

import cellplanner.plant.Kind;
import cellplanner.tables.TableId;
import cellplanner.ui.theme.Nodes;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** The rows under a matrix that set each RE's hours needed against its hours offered. */
final class GridFooter extends Region {
    private static final PseudoClass SHORT = PseudoClass.getPseudoClass("short");
    private static final PseudoClass TITLE = PseudoClass.getPseudoClass("title");
    private static final double LINE = 20;
    private static final double MARGIN = 4;

    private final GridModel model;
    private final GridText text;
    private final GridTable table;
    private final List<Kind> lines;
    private final Rectangle clip = new Rectangle();
    private int used;

    GridFooter(GridModel model, GridText text, GridTable table, Kind kind) {
        this.model = model;
        this.text = text;
        this.table = table;
        lines = kind == Kind.PART ? ReHours.FIGURES : List.of(Kind.PART, kind);
        getStyleClass().add("grid-footer");
        setPrefSize(0, lines.size() * LINE + 2 * MARGIN);
        setMinSize(0, USE_PREF_SIZE);
        setClip(clip);
    }

    /** A table with no column for any RE, as when the times are in Routings, needs no footer. */
    void paint() {
        Nodes.show(
                this,
                IntStream.range(0, model.table().columnCount())
                        .anyMatch(column -> model.tables().re(model.id(), column) != null));
    }

    @Override
    protected void layoutChildren() {
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        used = 0;
        ReHours hours = text.hours();
        for (int line = 0; hours != null && line < lines.size(); line++) {
            Kind kind = lines.get(line);
            for (int column = 1; column < model.table().columnCount(); column++) {
                String re = model.tables().re(model.id(), column);
                double left = table.left(column);
                double width = table.columns().get(column + 1).getWidth();
                if (re != null && left + width > table.frozenWidth() && left < getWidth()) {
                    boolean attended = kind == Kind.PART && model.id() == TableId.WORKERS;
                    place(attended ? hours.neededOfWorkers(re) : hours.text(kind, re), line, left, width, false)
                            .pseudoClassStateChanged(SHORT, hours.isShort(kind, re));
                }
            }
            place(hours.label(kind), line, 0, table.frozenWidth(), true).pseudoClassStateChanged(SHORT, false);
        }
        getChildren().subList(used, getChildren().size()).forEach(spare -> spare.setVisible(false));
    }

    /** Labels are reused, because scrolling sideways lays the footer out for every frame. */
    private Label place(String words, int line, double left, double width, boolean title) {
        if (used == getChildren().size()) {
            Label added = Nodes.label("");
            added.setManaged(false);
            getChildren().add(added);
            added.applyCss();
        }
        Label label = (Label) getChildren().get(used++);
        label.setText(words);
        label.setVisible(true);
        label.pseudoClassStateChanged(TITLE, title);
        label.resizeRelocate(left, MARGIN + line * LINE, width, LINE);
        return label;
    }
}
