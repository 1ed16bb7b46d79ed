package cellplanner.plan;

import static cellplanner.testing.Sketch.hours;
import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private static Sketch turning() {
        return new Sketch(2).part("A", "Turning=10").part("B", "Turning=30").machine("Lathe", 100, 5, "Turning");
    }

    private static Sketch flexible() {
        return new Sketch(1)
                .part("Hub", "Turning=80", "Milling=80", "Drilling=10")
                .machine("Mill-turn", 100, 5, "Turning", "Milling")
                .machine("Drill", 100, 5, "Drilling");
    }

    private static List<String> broken(Sketch sketch, String... cells) {
        return Judge.violations(sketch.plant(), plan(cells)).stream()
                .map(Violation::message)
                .toList();
    }

    @Test
    void cellCount() {
        assertThat(broken(turning(), "A B | Lathe")).containsExactly("The plan has 1 cell, but Cells is 2.");
    }

    @Test
    void knownNames() {
        assertThat(broken(turning(), "A | Lathe Mill", "B | Lathe"))
                .containsExactly("The plan has Mill, but the plant has no such machine.");
    }

    @Test
    void oneCellPerPart() {
        assertThat(broken(turning(), "A | Lathe", "A | Lathe"))
                .containsExactly("B is in no cell.", "A is in the plan more than once.");
    }

    @Test
    void copies() {
        assertThat(broken(turning().copies(3, 3, 0), "A | Lathe", "B | Lathe"))
                .containsExactly("The plan places 2 of Lathe, but the plant has 3.");
        assertThat(broken(turning().copies(1, 1, 0), "A | Lathe", "B | Lathe"))
                .containsExactly("The plan adds 1 duplicate of Lathe, but its Max duplicates is 0.");
    }

    @Test
    void maxPerCell() {
        assertThat(broken(turning(), "A | Lathe Lathe", "B | Lathe"))
                .containsExactly("Cell 1 has 2 of Lathe, but its Max per cell is 1.");
    }

    @Test
    void size() {
        assertThat(broken(turning().size(Kind.PART, 1, 1), "A B | Lathe", "| Lathe"))
                .containsExactly(
                        "Cell 1 has 2 parts, but Max parts per cell is 1.",
                        "Cell 2 has 0 parts, but Min parts per cell is 1.");
    }

    @Test
    void userRules() {
        Sketch sketch = turning()
                .rule(new Rule.Pin(Kind.PART, "A", 1, true))
                .rule(new Rule.Pin(Kind.MACHINE, "Lathe", 0, false))
                .rule(new Rule.Pair(Kind.PART, "A", "B", false));

        assertThat(broken(sketch, "A | Lathe", "B | Lathe"))
                .containsExactly(
                        "Cell 1 breaks the rule that Lathe must not be in cell 1.",
                        "Cell 2 breaks the rule that A must be in cell 2.");
    }

    @Test
    void capabilityIsNeededEvenWithoutDemand() {
        Plant plant = turning().machine("Saw", 1, 1, "Sawing").plant();
        Plant idle = plant.withParts(plant.parts().stream()
                .map(part -> part.withDemand(BigDecimal.ZERO))
                .toList());

        assertThat(Judge.violations(idle, plan("A | Lathe", "B | Saw")))
                .extracting(Violation::message)
                .containsExactly("Cell 2 has no machine for Turning, needed by B.");
    }

    @Test
    void capacityCountsAFlexibleMachineOnce() {
        assertThat(broken(flexible(), "Hub | Mill-turn Drill"))
                .containsExactly(
                        "Cell 1 is 60 h short of machine capacity for Turning and Milling together, needed by Hub.");
    }

    @Test
    void thePapersRulePassesThatOverloadWithAWarning() {
        Judgement judgement = Judge.judge(
                flexible()
                        .settings(old -> old.withCapacityRule(CapacityRule.PAPER))
                        .plant(),
                plan("Hub | Mill-turn Drill"));

        assertThat(judgement.valid()).isTrue();
        assertThat(judgement.warnings()).singleElement().asString().contains("60 h short");
        assertThat(judgement.cells().get(0).loads())
                .extracting(Load::overloaded)
                .containsExactly(true, false);
        assertThat(judgement.cells().get(0).headroom().growth()).isEqualTo(-0.375);
    }

    @Test
    void decimalsAreExact() {
        Sketch sketch = new Sketch(1).part("A", "Turning=0.1").part("B", "Turning=0.2");

        assertThat(broken(sketch.machine("Lathe", 0.3, 5, "Turning"), "A B | Lathe"))
                .isEmpty();
        assertThat(broken(sketch.part("C", "Turning=1e-12"), "A B C | Lathe")).hasSize(1);
    }

    @Test
    void loadsHaveTheLowestPeakAndThenTheNext() {
        Plant plant = new Sketch(1)
                .part("Hub", "Grinding=90", "Turning=60", "Milling=30", "Washing=500")
                .machine("Grinder", 100, 1, "Grinding", "Turning")
                .machine("Lathe", 100, 1, "Turning")
                .machine("Centre", 200, 1, "Turning", "Milling", "Washing")
                .machine("Tank", Double.POSITIVE_INFINITY, 1, "Washing")
                .plant();

        CellReport report = Judge.judge(plant, plan("Hub | Grinder Lathe Centre Tank"))
                .cells()
                .get(0);

        assertThat(report.loads()).extracting(Load::utilisation).containsExactly(0.9, 0.3, 0.3, 0.0);
        assertThat(report.loads().get(2).work().get("Turning")).isEqualByComparingTo(hours(30));
        assertThat(report.loads().get(3).total()).isEqualByComparingTo(hours(500));
        assertThat(report.headroom().growth()).isCloseTo(1 / 9.0, within(1e-12));
        assertThat(report.headroom().res()).containsExactly("Grinding");
        assertThat(report.headroom().resources()).containsExactly("Grinder");
    }

    @Test
    void theOwnedCopyGoesToAPinnedCellOrElseWhereItWorksMost() {
        Plan plan = plan("A | Lathe", "B | Lathe");
        Judgement free = Judge.judge(turning().plant(), plan);
        Judgement pinned = Judge.judge(
                turning().rule(new Rule.Pin(Kind.MACHINE, "Lathe", 0, true)).plant(), plan);

        assertThat(free.cost()).isEqualByComparingTo("5");
        assertThat(free.duplicates())
                .singleElement()
                .extracting(Duplicate::reason)
                .isEqualTo(
                        "Without it, cell 1 has 0 machines, but Min machines per cell is 1. Cell 1 has no machine for Turning (10 h), needed by A.");
        assertThat(pinned.duplicates()).extracting(Duplicate::cell).containsExactly(1);
    }

    @Test
    void evenAFreeDuplicateIsDroppedWhenNeedless() {
        Plant plant = turning()
                .machine("Spare", 100, 0, "Turning")
                .copies(0, 1, Size.NO_LIMIT)
                .plant();
        Plan plan = plan("A | Lathe Spare", "B | Lathe Spare");

        assertThat(Judge.judge(plant, plan).duplicates())
                .allMatch(duplicate -> duplicate.reason().startsWith("Not needed"));
        assertThat(Judge.withoutNeedlessDuplicates(plant, plan)).isEqualTo(plan("A | Spare", "B | Lathe"));
    }

    @Test
    void oneHugeCellGetsAWarningUnlessTheUserAllowedIt() {
        Sketch sketch = turning()
                .part("C", "Turning=1")
                .part("D", "Turning=1")
                .part("E", "Turning=1")
                .part("F", "Turning=1");
        Plan plan = plan("A B C D E | Lathe", "F | Lathe");

        assertThat(Judge.judge(sketch.plant(), plan).warnings())
                .singleElement()
                .asString()
                .contains("5 of the 6 parts", "about 4");
        assertThat(Judge.judge(sketch.size(Kind.PART, 1, 5).plant(), plan).warnings())
                .isEmpty();
    }

    @Test
    void soDoesACellThatKeepsNearlyAllMachinesAndDoesTheOthersWork() {
        Sketch sketch = new Sketch(2)
                .part("A", "Turning=1")
                .part("B", "Turning=1")
                .machine("Lathe", 100, 5, "Turning")
                .copies(5, 5, 0)
                .machine("Saw", 100, 5, "Sawing")
                .settings(old -> old.withTripCost(BigDecimal.ONE));
        Plan plan = plan("A | Lathe Lathe Lathe Lathe Lathe", "B | Saw").withOperation("B", "Turning", 0);

        assertThat(Judge.judge(sketch.plant(), plan).warnings())
                .containsExactly("Cell 1 holds 5 of the 6 machines, because the other cells can send their parts to it."
                        + " For cells of similar size, set Max machines per cell to about 4.");
        assertThat(Judge.judge(sketch.size(Kind.MACHINE, 1, 5).plant(), plan).warnings())
                .isEmpty();
    }

    @Test
    void movesPairUpCopiesThatLeaveAndArrive() {
        assertThat(Move.between(plan("A B | Lathe Saw", "| Lathe"), plan("A | Lathe Mill", "B | Lathe Lathe")))
                .containsExactlyInAnyOrder(
                        new Move(new Item(Kind.PART, "B"), 0, 1),
                                new Move(new Item(Kind.MACHINE, "Lathe"), Move.NOWHERE, 1),
                        new Move(new Item(Kind.MACHINE, "Mill"), Move.NOWHERE, 0),
                                new Move(new Item(Kind.MACHINE, "Saw"), 0, Move.NOWHERE));
    }

    @Test
    void anIdleMachineGoesWhereItHasWorkUnlessALimitKeepsIt() {
        Sketch sketch = new Sketch(2)
                .part("A", "Turning=10")
                .part("B", "Milling=10")
                .machine("Lathe", 100, 5, "Turning")
                .machine("Old lathe", 100, 5, "Turning")
                .machine("Mill", 100, 5, "Milling");
        Plan idle = plan("A | Lathe", "B | Mill")
                .withCell(1, new Cell(List.of("B"), List.of("Mill", "Old lathe"), List.of()));

        assertThat(Judge.withoutIdleCopies(sketch.plant(), idle).cells().get(0).machines())
                .containsExactly("Lathe", "Old lathe");
        assertThat(Judge.withoutIdleCopies(
                        sketch.rule(new Rule.Pair(Kind.MACHINE, "Lathe", "Old lathe", false))
                                .plant(),
                        idle))
                .isEqualTo(idle);
    }

    @Test
    void headroomIsShownRoundedToTheSafeSide() {
        assertThat(new Headroom(0.137, Kind.MACHINE, List.of(), List.of()).safeGrowth())
                .isEqualTo(0.13);
        assertThat(new Headroom(-0.132, Kind.MACHINE, List.of(), List.of()).safeGrowth())
                .isEqualTo(-0.14);
    }
}
