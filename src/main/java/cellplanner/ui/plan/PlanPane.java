package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.plan.Judgement;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.BalanceOffers;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.Progress;
import cellplanner.ui.solve.ShownPlan;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import cellplanner.ui.whatif.WhatIfPane;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The tabs, and beneath them the headline and whichever view suits the tab and the state of the search. */
final class PlanPane extends BorderPane {
    enum Page {
        CELLS("Cells", 1),
        BILL("Bill", 2),
        MATRIX("Matrix", 3),
        LOADS("Loads", 4),
        FLOW("Flow", 7),
        PROGRESS("Progress", 5),
        WHAT_IF("What-if", 6);

        private final String label;
        private final int digit;

        /** @param digit of its shortcut, which stays the same when a later release adds a tab */
        Page(String label, int digit) {
            this.label = label;
            this.digit = digit;
        }

        String shortcut() {
            return "Shortcut+Shift+" + digit;
        }

        String label() {
            return label;
        }
    }

    private static final List<Page> PAGES = List.of(Page.values());

    private final Planner planner;
    private final TabPane tabs = new TabPane();
    private final Headline headline;
    private final VBox top;
    private final SelectionBar selectionBar;
    private final StackPane stage = new StackPane();
    private final Map<Page, PlanView> views = new EnumMap<>(Page.class);
    private final Map<Page, List<Object>> drawn = new EnumMap<>(Page.class);
    private final ProgressView progress = new ProgressView();
    private final WhatIfPane whatIf;
    private final NoPlanView noPlan;
    private final Button solve;
    private final Placeholder placeholder;
    private final BooleanProperty pictureless = new SimpleBooleanProperty();
    private List<Object> described = List.of();

    PlanPane(Document document, Planner planner, HandMoves hand, BalanceOffers balance, Node pictureButton) {
        this.planner = planner;
        Selection selection = new Selection(document.selectedProperty());
        CellsView cells = new CellsView(
                selection, hand, planner.changes().lastProperty()::get, this::nameCells, planner.lane("cells"));
        views.put(Page.CELLS, cells);
        views.put(Page.BILL, new BillView(selection, planner));
        views.put(Page.MATRIX, new MatrixView(selection, planner.lane("matrix")));
        views.put(Page.LOADS, new LoadsView(selection, planner.lane("loads")));
        views.put(Page.FLOW, new FlowPage(document, planner.lane("flow")));
        whatIf = new WhatIfPane(document, planner);
        noPlan = new NoPlanView(planner);
        headline = new Headline(planner);
        selectionBar = new SelectionBar(selection, hand);
        solve = Nodes.button("Solve", planner::solve, Styles.ACCENT);
        placeholder = new Placeholder(Feather.GRID, solve);

        getStyleClass().add("plan-pane");
        setMinSize(0, 0);
        stage.setMinSize(0, 0);
        // Views are hidden and not removed, because styling hundreds of nodes afresh would pause each change of tab.
        stage.getChildren().addAll(placeholder, noPlan.node(), progress.node());
        tabs.setId("plan-tabs");
        tabs.setMinHeight(USE_PREF_SIZE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        PAGES.forEach(page -> tabs.getTabs().add(new Tab(page.label())));
        HBox summary = Nodes.styled(new HBox(Nodes.growing(headline), pictureButton), "summary");
        top = Nodes.column("plan-top", summary, new PlanNotices(planner, hand));
        top.setMinHeight(USE_PREF_SIZE);
        setTop(new VBox(tabs, top));
        setCenter(stage);
        setBottom(new VBox(new BalanceBar(balance), selectionBar));
        document.onReplaced(() -> {
            cells.clear();
            drawn.remove(Page.CELLS);
            tabs.getSelectionModel().selectFirst();
        });
        Nodes.onChange(
                this::refresh,
                tabs.getSelectionModel().selectedIndexProperty(),
                planner.shownProperty(),
                planner.progressProperty(),
                planner.noPlanProperty(),
                planner.searchingProperty(),
                planner.plantProperty(),
                planner.changes().baselineProperty());
        refresh();
    }

    void open(Page page) {
        tabs.getSelectionModel().select(PAGES.indexOf(page));
        tabs.requestFocus();
        // This does nothing for a view that is hidden, as when there is no plan, and the focus stays on the tabs.
        stage.lookupAll("#" + page.name().toLowerCase(Locale.ROOT)).forEach(Node::requestFocus);
    }

    void nameCells(int first) {
        CellNamesDialog.show(getScene().getWindow(), planner, first);
    }

    Page page() {
        return PAGES.get(tabs.getSelectionModel().getSelectedIndex());
    }

    SelectionBar selectionBar() {
        return selectionBar;
    }

    WhatIfPane whatIf() {
        return whatIf;
    }

    ObservableBooleanValue pictureless() {
        return pictureless;
    }

    WritableImage picture() {
        PlanView view = views.get(page());
        ShownPlan shown = planner.shownProperty().get();
        Node body = view != null && shown != null
                ? view.picture(shown.judgement())
                : page() == Page.WHAT_IF ? whatIf.picture() : progress.node();
        return headline.forSlide(() -> Pictures.of(this, top.isVisible() ? List.of(headline, body) : List.of(body)));
    }

    private void refresh() {
        Page page = page();
        ShownPlan shown = planner.shownProperty().get();
        boolean none = planner.noPlanProperty().get() != null;
        Judgement judgement = shown == null || none ? null : shown.judgement();
        Progress search = planner.progressProperty().get();
        PlanView view = views.get(page);
        Nodes.show(top, judgement != null);
        Nodes.show(selectionBar, judgement != null && view != null && page != Page.BILL);
        PlanChange last = planner.changes().lastProperty().get();
        List<Object> content = judgement == null ? List.of() : List.of(judgement, Optional.ofNullable(last));
        if (!content.equals(described)) {
            described = content;
            selectionBar.show(judgement, last);
        }
        if (page == Page.WHAT_IF) {
            put(whatIf.node());
        } else if (page == Page.PROGRESS && search != null) {
            put(progress.node());
            progress.show(search);
        } else if (none) {
            put(noPlan.node());
        } else if (view != null && judgement != null) {
            put(view.node());
            if (!content.equals(drawn.put(page, content))) {
                view.show(judgement);
            }
        } else {
            explainEmptiness(judgement != null);
        }
        pictureless.set(placeholder.isVisible() || noPlan.node().isVisible());
    }

    private void explainEmptiness(boolean planned) {
        boolean searching = planner.searchingProperty().get();
        if (searching) {
            placeholder.show("Solving…", planned ? "" : "The first plan appears here as soon as there is one.");
        } else if (planned) {
            placeholder.show("No search to show", "Solve to watch the cost come down, going on from this plan.");
        } else if (planner.plant() == null) {
            placeholder.show(
                    "No plan yet", "Fill in the parts and machines, and clear the list of problems. Then press Solve.");
        } else {
            placeholder.show(
                    "No plan yet", "Solve groups the parts into cells and finds the least that you must spend.");
        }
        solve.setVisible(!searching);
        put(placeholder);
    }

    private void put(Node node) {
        if (!stage.getChildren().contains(node)) {
            stage.getChildren().add(node);
        }
        stage.getChildren().forEach(child -> Nodes.show(child, child.equals(node)));
    }
}
