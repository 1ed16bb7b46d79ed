package cellplanner.ui.whatif;

import cellplanner.files.Scenario;
import cellplanner.plan.Plan;
import cellplanner.solver.Outcome;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;

/** Keeping, switching between and comparing the workbook's scenarios. */
final class Scenarios {
    static final String NOW = "Now";

    private record Searched(Tables tables, @Nullable Plan plan) {
        Searched(Scenario scenario) {
            this(scenario.tables(), scenario.plan());
        }
    }

    private final Document document;
    private final Planner planner;
    private final ObservableSet<String> leftOut = FXCollections.observableSet();

    /** The workbook stores only the proof of its own plan, so these last only while it is open. */
    private final Map<Searched, Outcome> outcomes = new HashMap<>();

    Scenarios(Document document, Planner planner) {
        this.document = document;
        this.planner = planner;
        document.onReplaced(leftOut::clear);
        document.onReplaced(outcomes::clear);
        all().addListener((InvalidationListener) changed -> noteOutcome());
        planner.shownProperty().addListener((property, was, now) -> noteOutcome());
    }

    ObservableList<Scenario> all() {
        return document.scenarios();
    }

    /** The names that are not in the comparison. */
    ObservableSet<String> leftOut() {
        return leftOut;
    }

    /** The inputs and plan on screen. A plan that was made for other inputs does not belong to them. */
    Scenario now(String name, String note) {
        boolean current =
                !planner.outOfDateProperty().get() && planner.noPlanProperty().get() == null;
        return new Scenario(name, note, document.tables(), current ? planner.plan() : null);
    }

    String freeName() {
        return IntStream.iterate(all().size() + 1, number -> number + 1)
                .mapToObj(number -> "Scenario " + number)
                .filter(name -> objection(name, null).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** What is wrong with a name, or empty when it will do. */
    String objection(String name, @Nullable Scenario renamed) {
        boolean taken = all().stream()
                .anyMatch(other -> !other.equals(renamed) && other.name().equalsIgnoreCase(name.strip()));
        return taken ? "There is already a scenario of that name." : "";
    }

    void keep(String name, String note) {
        document.whenRead(reading -> all().add(now(name.strip(), note.strip())));
    }

    void rename(Scenario scenario, String name, String note) {
        replace(scenario, new Scenario(name.strip(), note.strip(), scenario.tables(), scenario.plan()));
    }

    void update(Scenario scenario) {
        document.whenRead(reading -> replace(scenario, now(scenario.name(), scenario.note())));
    }

    void delete(Scenario scenario) {
        all().remove(scenario);
        leftOut.remove(scenario.name());
    }

    /** Whether switching would put away inputs or a plan that no scenario holds. */
    boolean unkept() {
        document.commitEditor();
        Plan plan = now(NOW, "").plan();
        return all().stream()
                .noneMatch(
                        each -> each.tables().equals(document.tables()) && (plan == null || plan.equals(each.plan())));
    }

    void keepAndSwitch(String name, String note, Scenario scenario) {
        keep(name, note);
        document.whenRead(reading -> switchTo(scenario));
    }

    /** One step to undo. */
    void switchTo(Scenario scenario) {
        Outcome outcome = outcome(scenario);
        planner.adopt(
                "Switch to " + scenario.name(),
                tables -> scenario.tables(),
                scenario.plan(),
                judgement -> outcome == null
                        ? ShownPlan.saved(judgement)
                        : new ShownPlan(judgement, ShownPlan.Source.SEARCH, outcome, null));
    }

    boolean onScreen(Scenario scenario) {
        return scenario.equals(now(scenario.name(), scenario.note()));
    }

    /** The chosen scenarios, and what is on screen unless it is one of them. */
    List<Scenario> compared() {
        List<Scenario> columns = new ArrayList<>(all());
        columns.removeIf(scenario -> leftOut.contains(scenario.name()));
        if (columns.stream().noneMatch(this::onScreen)) {
            columns.add(now(NOW, ""));
        }
        return columns;
    }

    /** What a search has established about a scenario's plan, if one has run since the workbook was opened. */
    @Nullable
    Outcome outcome(Scenario scenario) {
        Outcome now = onScreen(scenario) ? outcomeOnScreen() : null;
        return now != null ? now : outcomes.get(new Searched(scenario));
    }

    /** Until an edit has been read, the outcome on screen is still that of the inputs before it. */
    private @Nullable Outcome outcomeOnScreen() {
        ShownPlan shown = planner.shownProperty().get();
        boolean current =
                document.isRead() && shown != null && shown.judgement().plant().equals(planner.plant());
        return current && shown.plan().equals(planner.plan()) ? shown.outcome() : null;
    }

    private void noteOutcome() {
        Outcome outcome = all().isEmpty() ? null : outcomeOnScreen();
        if (outcome != null) {
            all().stream().filter(this::onScreen).forEach(scenario -> outcomes.put(new Searched(scenario), outcome));
        }
    }

    private void replace(Scenario old, Scenario newer) {
        all().replaceAll(each -> each.equals(old) ? newer : each);
    }
}
