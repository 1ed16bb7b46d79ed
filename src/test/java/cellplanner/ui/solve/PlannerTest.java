package cellplanner.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.solver.Engine;
import cellplanner.solver.Search;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Status;
import cellplanner.solver.cp.CpEngine;
import cellplanner.tables.Edits;
import cellplanner.tables.TableId;
import cellplanner.testing.Sketch;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private final Windowless app = new Windowless();
    private final Planner planner = app.planner;
    private final StringBinding status = StatusLine.of(planner);

    @AfterEach
    void endSearches() {
        app.close();
    }

    @Test
    void solvesAndHandsThePlanAndItsProofToTheDocument() {
        app.open(Windowless.shop(100), null);
        assertThat(status.get()).isEqualTo("Not solved yet");

        planner.solve();
        app.settle();

        assertThat(app.cost()).isEqualTo(400);
        assertThat(status.get()).startsWith("Finished in").endsWith("Proven cheapest");
        assertThat(app.document.planProperty().get()).isEqualTo(app.shown().plan());
        assertThat(app.document.outcomeProperty().get().status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void editsDoNotSolveAPlantThatWasNeverSolved() {
        app.open(Windowless.shop(100), null);

        app.edit(Windowless.shop(120));

        assertThat(planner.searchingProperty().get()).isFalse();
    }

    @Test
    void judgesThePlanThatCameWithTheWorkbookWithoutSearching() {
        app.open(Windowless.shop(50), Windowless.twoLathes());

        assertThat(planner.searchingProperty().get()).isFalse();
        assertThat(app.shown().plan()).isEqualTo(Windowless.twoLathes());
        assertThat(status.get()).isEqualTo("Saved plan, breaks 1 rule");
    }

    @Test
    void anEditMarksThePlanOutOfDateThenSaysWhatChanged() {
        app.open(Windowless.shop(100), Windowless.twoLathes());

        app.edit(Windowless.shop(120));
        assertThat(planner.outOfDateProperty().get()).isTrue();
        app.settle();

        assertThat(planner.changes().lastProperty().get().summary())
                .isEqualTo("€400 less · no longer buy Lathe · nothing moved");
        app.edit(Windowless.shop(50));
        app.settle();
        assertThat(planner.changes().lastProperty().get().costText()).isEqualTo("€1,500 more");
        assertThat(planner.changes().againstBaselineProperty().get().costText()).isEqualTo("€1,100 more");
    }

    @Test
    void anEditThatLeavesThePlanCheapestMovesNothing() {
        Plan mirrored = Sketch.plan("Plate Block | Mill", "Shaft Pin | Lathe Lathe");
        for (Plan plan : List.of(Windowless.twoLathes(), mirrored)) {
            app.open(Windowless.shop(100), plan);

            app.edit(Windowless.shop(90));
            app.settle();

            assertThat(Move.between(plan, app.shown().plan())).isEmpty();
        }
    }

    @Test
    void withoutResolveOnEditThePlanStaysOutOfDateAndLosesItsProof() {
        app.open(Windowless.shop(100), null);
        planner.solve();
        app.settle();
        planner.settings().resolveOnEditProperty().set(false);

        app.edit(Windowless.shop(120));

        assertThat(status.get()).isEqualTo("Out of date · Press Solve");
        assertThat(app.document.outcomeProperty().get()).isNull();
        app.document.undo();
        assertThat(status.get()).isEqualTo("Proven cheapest");
    }

    @Test
    void twentyRapidEditsLeaveOneSearchAndThePlanForTheLast() {
        Patient engine = use(new Patient());
        app.open(Windowless.shop(100), Windowless.twoLathes());
        planner.solve();
        app.until(() -> engine.running.get() == 1);

        for (int hours = 101; hours <= 120; hours++) {
            app.edit(Windowless.shop(hours - 10));
        }
        app.until(() -> !planner.outOfDateProperty().get() && engine.running.get() == 1);

        assertThat(app.shown().judgement().plant()).isEqualTo(Windowless.shop(110));
        assertThat(engine.mostAtOnce).hasValue(1);
    }

    @Test
    void stopKeepsTheBestPlanAndClaimsNoProof() {
        use(new Patient());
        app.open(Windowless.shop(100), Windowless.twoLathes());
        planner.solve();
        app.until(() -> app.shown().source() == ShownPlan.Source.SEARCH);

        planner.stop();
        app.settle();

        assertThat(app.cost()).isEqualTo(400);
        assertThat(status.get()).startsWith("Stopped after").endsWith("Best found, a cheaper plan may exist");
    }

    @Test
    void openingAnotherWorkbookEndsTheSearchAndForgetsItsPlan() {
        Patient engine = use(new Patient());
        app.open(Windowless.shop(100), Windowless.twoLathes());
        planner.solve();
        app.until(() -> engine.running.get() == 1);

        app.open(Windowless.shop(50), null);
        app.until(() -> engine.running.get() == 0);

        assertThat(planner.shownProperty().get()).isNull();
        assertThat(planner.plan()).isNull();
        assertThat(planner.changes().baselineProperty().get()).isNull();
    }

    @Test
    void undoingAnEditBringsBackTheBetterPlanThatItsPlantHad() {
        Plan apart = Sketch.plan("Shaft Plate | Lathe Lathe Mill", "Pin Block | Lathe Lathe Mill");
        use(once(search -> search.offer(apart)));
        app.open(Windowless.shop(100), Windowless.twoLathes());
        app.edit(Windowless.shop(50));
        app.settle();
        assertThat(app.cost()).isEqualTo(1500);

        app.document.undo();
        app.settle();

        assertThat(app.cost()).isEqualTo(400);
    }

    @Test
    void aRenameMovesNothing() {
        app.open(Windowless.shop(100), Windowless.twoLathes());

        app.document.edit("Rename", tables -> Edits.setCell(tables, TableId.MACHINES, 1, 0, "Router"));
        app.settle();

        assertThat(Move.between(
                        Sketch.plan("Shaft Pin | Lathe Lathe", "Plate Block | Router"),
                        app.shown().plan()))
                .isEmpty();
    }

    @Test
    void anImpossiblePlantIsExplainedAndAFixGivesAPlan() {
        app.open(Windowless.shop(20), null);
        planner.solve();
        app.settle();
        NoPlan none = planner.noPlanProperty().get();
        assertThat(none.diagnosis().reasons().get(0)).contains("Turning", "Lathe");

        planner.apply(none.plant(), none.diagnosis().fixes().get(0));
        app.settle();

        assertThat(planner.noPlanProperty().get()).isNull();
        assertThat(app.shown().judgement().valid()).isTrue();
    }

    @Test
    void aPlantThatMayNotBuyItsSecondMarkerIsOfferedSharingIt() {
        app.open(
                new Sketch(2)
                        .part("A", "Turning=50", "Marking=1")
                        .part("B", "Milling=50", "Marking=2")
                        .machine("Lathe", 100, 400, "Turning")
                        .machine("Mill", 100, 400, "Milling")
                        .machine("Marker", 100, 900, "Marking")
                        .copies(1, 1, 0)
                        .plant(),
                null);
        planner.solve();
        app.settle();
        NoPlan none = planner.noPlanProperty().get();

        planner.apply(
                none.plant(),
                none.diagnosis().fixes().stream()
                        .filter(fix -> fix.plant().hasSharedArea())
                        .findFirst()
                        .orElseThrow());
        app.settle();

        assertThat(app.shown().plan().shared().machines()).containsExactly("Marker");
        assertThat(app.cost()).isZero();
    }

    @Test
    void showsTheClosestPlanWhenNothingIsFoundOrProved() {
        use(once(search -> search.offerClosest(Windowless.twoLathes())));
        app.open(Windowless.shop(50), null);

        planner.solve();
        app.settle();

        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Closest attempt, breaks 1 rule");
        assertThat(status.get()).endsWith("No plan found");
    }

    @Test
    void aCrashIsReportedAndLeavesThePlanAndTheSolveButton() {
        use(once(search -> {
            throw new IllegalStateException("out of order");
        }));
        app.open(Windowless.shop(100), Windowless.twoLathes());

        planner.solve();

        assertThatThrownBy(() -> app.until(() -> false)).hasMessageContaining("out of order");
        assertThat(planner.searchingProperty().get()).isFalse();
        assertThat(app.cost()).isEqualTo(400);
    }

    @Test
    void aMethodThatCannotTakeThePlantSaysSoAndLeavesThePlan() {
        use(CpEngine.DEFAULT);
        app.open(PricedShop.plant(), PricedShop.plan());

        planner.solve();

        assertThat(planner.noPlanProperty().get().diagnosis().reasons())
                .containsExactly(CpEngine.whyUnsuitable(PricedShop.plant()).orElseThrow());
        assertThat(planner.plan()).isEqualTo(PricedShop.plan());
    }

    private <E extends Engine> E use(E engine) {
        ObjectProperty<SolveOptions> options = planner.settings().optionsProperty();
        options.set(options.get().withEngine(engine).withTimeLimit(Duration.ofMinutes(5)));
        return engine;
    }

    private static Engine once(Consumer<Search> step) {
        return new Patient() {
            @Override
            public void run(Search search) {
                step.accept(search);
            }
        };
    }

    /** Finds nothing, and goes on until it is stopped. */
    private static class Patient implements Engine {
        final AtomicInteger running = new AtomicInteger();
        final AtomicInteger mostAtOnce = new AtomicInteger();

        @Override
        public String name() {
            return "patient";
        }

        @Override
        public Duration windDown() {
            return Duration.ofMinutes(1);
        }

        @Override
        public void run(Search search) {
            mostAtOnce.accumulateAndGet(running.incrementAndGet(), Math::max);
            while (!search.stopped()) {
                LockSupport.parkNanos(1_000_000);
            }
            running.decrementAndGet();
        }
    }
}
