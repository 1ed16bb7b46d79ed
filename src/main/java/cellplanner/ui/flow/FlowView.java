package cellplanner.ui.flow;

import atlantafx.base.theme.Styles;
import cellplanner.flow.Flow;
import cellplanner.flow.Station;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.ui.flow.FlowContent.Page;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Flow tab. The figures are worked out in the background, and only drawn here. */
public final class FlowView {
    private static final String STYLESHEET =
            Objects.requireNonNull(FlowView.class.getResource("flow.css")).toExternalForm();
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");
    private static final String NO_PART = "";
    /** The padding on both sides of a diagram, and a scroll bar. */
    private static final double MARGINS = 44;

    private static final double NARROWEST = 520;
    private static final double SLIDE_WIDTH = 1100;
    private static final double CHOICE_WIDTH = 145;

    /** It holds its title, so that the list shows a cell's new name. */
    private record Scope(int id, String title) {}

    private final ObjectProperty<@Nullable Item> selected;
    private final Lane background;
    private final BorderPane root = new BorderPane();
    private final ToggleGroup pages = new ToggleGroup();
    private final Map<Page, Integer> scopes = new EnumMap<>(Page.class);
    private final ComboBox<Scope> scope = Nodes.choice("flow-scope", List.of(), Scope::title);
    private final ComboBox<String> part =
            Nodes.choice("flow-part", List.of(), name -> name.equals(NO_PART) ? "Trace a part" : name);
    private final Button copy = Nodes.button("Copy for Excel", this::copy, Styles.SMALL);
    private final Button showAll = Nodes.button("Show all", this::clearSelection, Styles.SMALL);
    private final FlowPane bar = Nodes.styled(new FlowPane(), "flow-bar");
    private final ScrollPane scroll = new ScrollPane();
    private @Nullable FlowContent content;
    private boolean updating;

    /** @param selected the item that is selected in every view */
    public FlowView(ObjectProperty<@Nullable Item> selected, Lane background) {
        this.selected = selected;
        this.background = background;
        bar.getChildren().addAll(switcher(), scope, part, showAll, copy);
        prepare(scope, "What to show");
        prepare(part, "Trace a part");
        scroll.setId("flow");
        scroll.setFocusTraversable(true);
        root.getStylesheets().add(STYLESHEET);
        root.setMinSize(0, 0);
        root.setCenter(message("Working out the flow…", ""));
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (COPY.match(event) && page() == Page.CHART) {
                copy();
                event.consume();
            }
        });
        scope.valueProperty().addListener((property, was, now) -> {
            if (!updating && now != null) {
                scopes.put(page(), now.id());
                draw();
            }
        });
        part.valueProperty().addListener((property, was, now) -> {
            if (!updating) {
                selected.set(now == null || now.equals(NO_PART) ? null : new Item(Kind.PART, now));
            }
        });
        selected.addListener((property, was, now) -> followSelection());
        Nodes.onChange(this::draw, root.widthProperty(), root.visibleProperty());
    }

    public Node node() {
        return root;
    }

    /** The last diagram stays until the new one is ready. */
    public void show(Judgement judgement) {
        background.compute(() -> new FlowContent(Flow.of(judgement)), found -> {
            content = found;
            followSelection();
        });
    }

    /** The whole diagram at the width of a slide, as a new node that is in no scene yet. */
    public Node picture() {
        FlowContent shown = content;
        if (shown == null || !shown.flow().known()) {
            return Objects.requireNonNull(root.getCenter());
        }
        Region sheet = sheet(shown, SLIDE_WIDTH);
        sheet.getStylesheets().add(STYLESHEET);
        return sheet;
    }

    private HBox switcher() {
        HBox switcher = new HBox();
        List<String> shapes = List.of(Styles.LEFT_PILL, Styles.CENTER_PILL, Styles.RIGHT_PILL);
        for (Page page : Page.values()) {
            ToggleButton button = Nodes.styled(
                    new ToggleButton(page.label()),
                    Styles.SMALL,
                    shapes.get(switcher.getChildren().size()));
            button.setUserData(page);
            button.setToggleGroup(pages);
            switcher.getChildren().add(button);
        }
        open(Page.PLANT);
        pages.selectedToggleProperty().addListener((property, was, now) -> {
            if (now == null) {
                was.setSelected(true);
            } else {
                draw();
            }
        });
        return switcher;
    }

    private static void prepare(ComboBox<?> choice, String meaning) {
        choice.setPrefWidth(CHOICE_WIDTH);
        choice.setAccessibleText(meaning);
        // Otherwise it measures every one of thousands of names to find the width of its list.
        choice.getProperties().put("comboBoxRowsToMeasureWidth", 30);
    }

    private Page page() {
        return (Page) pages.getSelectedToggle().getUserData();
    }

    private void open(Page page) {
        pages.getToggles().stream()
                .filter(toggle -> toggle.getUserData() == page)
                .forEach(pages::selectToggle);
    }

    private int scope(FlowContent shown, Page page) {
        List<Integer> offered = shown.scopes(page);
        Integer chosen = scopes.get(page);
        return offered.isEmpty() ? 0 : chosen != null && offered.contains(chosen) ? chosen : offered.get(0);
    }

    private void followSelection() {
        if (content != null) {
            scopes.put(Page.LINE, content.placeOf(selected.get(), scope(content, Page.LINE)));
            draw();
        }
    }

    private void draw() {
        FlowContent shown = content;
        if (shown == null || !root.isVisible()) {
            return;
        }
        if (!shown.flow().known()) {
            root.setTop(null);
            root.setCenter(message(
                    "No flow to show yet",
                    Flow.NO_STEPS + "\n\nMade at home: "
                            + shown.flow().madeAtHome().describe() + "."));
            return;
        }
        root.setTop(bar);
        root.setCenter(scroll);
        fillBar(shown);
        scroll.setContent(sheet(shown, Math.max(NARROWEST, root.getWidth() - MARGINS)));
    }

    private void fillBar(FlowContent shown) {
        updating = true;
        Item item = selected.get();
        List<String> names = new ArrayList<>(List.of(NO_PART));
        names.addAll(shown.flow().judgement().plant().names(Kind.PART));
        fill(part, names, item != null && item.kind() == Kind.PART ? item.name() : NO_PART);
        Function<Integer, Scope> titled = id -> new Scope(id, shown.title(id));
        fill(scope, shown.scopes(page()).stream().map(titled).toList(), titled.apply(scope(shown, page())));
        Nodes.show(scope, page() != Page.PLANT);
        Nodes.show(part, page() != Page.CHART);
        Nodes.show(showAll, page() != Page.CHART && item != null && item.kind() != Kind.WORKER);
        Nodes.show(copy, page() == Page.CHART);
        updating = false;
    }

    private static <T> void fill(ComboBox<T> choice, List<T> values, T value) {
        if (!choice.getItems().equals(values)) {
            choice.getItems().setAll(values);
        }
        choice.setValue(value);
    }

    private Region sheet(FlowContent shown, double width) {
        // The bar's controls have the window's font as soon as they have been styled.
        copy.applyCss();
        ScreenRuler ruler = new ScreenRuler(copy.getFont().getFamily());
        Node drawing = DrawingNodes.of(
                shown.draw(ruler, page(), scope(shown, page()), selected.get(), width / DrawingNodes.ZOOM),
                this::clicked);
        drawing.setOnMouseClicked(event -> clearSelection());
        return Nodes.column("flow-sheet", drawing);
    }

    /** A machine is selected. A cell, or the shared area, opens at its line. */
    private void clicked(Station station) {
        if (station.isMachine()) {
            selected.set(station.item());
        } else if (content != null && content.scopes(Page.LINE).contains(station.area())) {
            scopes.put(Page.LINE, station.area());
            open(Page.LINE);
        }
    }

    private void clearSelection() {
        selected.set(null);
    }

    private void copy() {
        if (content != null) {
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.PLAIN_TEXT, content.chartText(scope(content, Page.CHART))));
        }
    }

    private static VBox message(String title, String text) {
        Label heading = Nodes.wrapping(title, "placeholder-title");
        return Nodes.column(
                "placeholder", Icons.of(Feather.SHUFFLE, "placeholder-icon"), heading, Nodes.wrapping(text, "muted"));
    }
}
