package cellplanner.ui.solve;

import atlantafx.base.theme.Styles;
import cellplanner.solver.Engine;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.cp.CpEngine;
import cellplanner.solver.ip.IpEngine;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.stage.Window;

/** The dialog for choosing the engine and its options, which a newcomer never needs. */
public final class AdvancedOptions {
    private static final String STANDARD = "Standard (recommended)";
    private static final String CP = "The paper's constraint program";
    private static final String IP = "The paper's integer program";
    private static final Map<String, String> ABOUT = Map.of(
            STANDARD, "Finds good plans quickly at any size, and proves the cheapest where it can.",
            CP, "For comparison with the paper. Suits plants of up to about 25 parts.",
            IP,
                    "For comparison with the paper. Suits plants of up to about 25 parts, and shows its plan only when it ends.");
    private static final List<String> METHODS = List.of(STANDARD, CP, IP);
    private static final int MOST_THREADS = 64;
    private static final double LABEL_WIDTH = 135;

    private final ComboBox<String> engine = choice("engine", METHODS, METHODS);
    private final ComboBox<CpEngine.Branching> branching =
            choice("branching", List.of(CpEngine.Branching.values()), List.of("Default", "Phase 1", "Phase 2"));
    private final ComboBox<CpEngine.Symmetry> symmetry =
            choice("symmetry", List.of(CpEngine.Symmetry.values()), List.of("Default", "As in the paper", "None"));
    private final TextField failLimit = new TextField();
    private final TextField seed = new TextField();
    private final TextField threads = new TextField();
    private final Label about = Nodes.wrapping("", "muted");
    private final Label objection = Nodes.wrapping("", Styles.DANGER);
    private final GridPane form = new GridPane();
    private final SolveOptions before;
    private String ipTrouble = "";

    private AdvancedOptions(SolveOptions before, Lane probe) {
        this.before = before;
        CpEngine cp = before.engine() instanceof CpEngine chosen ? chosen : CpEngine.DEFAULT;
        engine.setValue(before.engine() instanceof CpEngine ? CP : before.engine() instanceof IpEngine ? IP : STANDARD);
        branching.setValue(cp.branching());
        symmetry.setValue(cp.symmetry());
        failLimit.setId("fail-limit");
        failLimit.setPromptText("No limit");
        failLimit.setText(cp.failLimit() == CpEngine.NO_FAIL_LIMIT ? "" : String.valueOf(cp.failLimit()));
        seed.setText(String.valueOf(before.seed()));
        threads.setText(String.valueOf(before.threads()));
        for (Control control : List.of(branching, symmetry, failLimit)) {
            control.disableProperty().bind(engine.valueProperty().isNotEqualTo(CP));
        }
        form.setHgap(12);
        form.getColumnConstraints().add(new ColumnConstraints(LABEL_WIDTH));
        form.setVgap(8);
        add("Method", engine);
        form.add(about, 1, 1);
        add("Search phase", branching);
        add("Symmetry breaking", symmetry);
        add("Fail limit", failLimit);
        add("Random seed", seed);
        add("Threads", threads);
        form.add(objection, 0, form.getRowCount(), 2, 1);
        Nodes.onChange(
                this::check,
                engine.valueProperty(),
                failLimit.textProperty(),
                seed.textProperty(),
                threads.textProperty());
        engine.valueProperty().addListener((property, was, now) -> {
            if (now.equals(IP)) {
                ipTrouble = "Checking that this method can run here…";
                check();
                probe.compute(IpEngine::whyUnavailable, why -> {
                    ipTrouble = why.orElse("");
                    check();
                });
            }
        });
        check();
    }

    public static void show(Window owner, Planner planner) {
        ObjectProperty<SolveOptions> options = planner.settings().optionsProperty();
        AdvancedOptions form = new AdvancedOptions(options.get(), planner.lane("engine-check"));
        ButtonType ok = Dialogs.main("OK");
        Dialog<ButtonType> dialog = Dialogs.create(owner, "Advanced search options", form.form, ok, Dialogs.CANCEL);
        dialog.getDialogPane()
                .lookupButton(ok)
                .disableProperty()
                .bind(form.objection.textProperty().isNotEmpty());
        Nodes.onChange(
                () -> dialog.getDialogPane().getScene().getWindow().sizeToScene(),
                form.about.textProperty(),
                form.objection.textProperty());
        dialog.setOnShown(event -> Platform.runLater(form.engine::requestFocus));
        dialog.showAndWait().filter(ok::equals).ifPresent(pressed -> options.set(form.options()));
    }

    private void check() {
        about.setText(ABOUT.get(engine.getValue()));
        try {
            options();
            objection.setText(engine.getValue().equals(IP) ? ipTrouble : "");
        } catch (IllegalArgumentException e) {
            objection.setText(e.getMessage());
        }
    }

    private SolveOptions options() {
        return before.withEngine(engine())
                .withSeed(whole(seed, "Random seed", 0, Integer.MAX_VALUE))
                .withThreads(whole(threads, "Threads", 1, MOST_THREADS));
    }

    private Engine engine() {
        return switch (engine.getValue()) {
            case CP ->
                new CpEngine(
                        branching.getValue(),
                        symmetry.getValue(),
                        failLimit.getText().isBlank()
                                ? CpEngine.NO_FAIL_LIMIT
                                : whole(failLimit, "Fail limit", 1, Integer.MAX_VALUE));
            case IP -> new IpEngine();
            default -> SolveOptions.defaults().engine();
        };
    }

    private static int whole(TextField field, String name, int least, int most) {
        String text = field.getText().strip();
        if (text.matches("\\d{1,10}") && Long.parseLong(text) >= least && Long.parseLong(text) <= most) {
            return Integer.parseInt(text);
        }
        throw new IllegalArgumentException(name + " must be a whole number from " + least + " to " + most + ".");
    }

    private void add(String name, Control control) {
        Label label = Nodes.fixed(Nodes.label(name));
        label.setLabelFor(control);
        label.disableProperty().bind(control.disabledProperty());
        control.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(control, Priority.ALWAYS);
        form.addRow(form.getRowCount(), label, control);
    }

    private static <T> ComboBox<T> choice(String id, List<T> choices, List<String> names) {
        return Nodes.choice(id, choices, choice -> names.get(choices.indexOf(choice)));
    }
}
