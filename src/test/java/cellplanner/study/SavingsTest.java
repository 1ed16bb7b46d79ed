package cellplanner.study;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Kind;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavingsTest {
    private static List<String> savings(Sketch sketch, String... cells) {
        Judgement judgement = Judge.judge(sketch.plant(), Sketch.plan(cells));
        assertThat(judgement.violations()).isEmpty();
        List<Fix> fixes = Savings.of(judgement, judgement.duplicates().get(0));
        assertThat(fixes)
                .allMatch(fix -> Judge.violations(fix.plant(), fix.plan()).isEmpty()
                        && Judge.cost(fix.plant(), fix.plan()).signum() == 0);
        return fixes.stream().map(Fix::description).toList();
    }

    @Test
    void moreHoursCountAfterUtilisation() {
        Sketch sketch = new Sketch(1)
                .part("Shaft", "Grinding=912")
                .machine("Grinder", 1000, 5, "Grinding")
                .copies(1, 2, Size.NO_LIMIT)
                .settings(settings -> settings.withMaxUtilisation(new BigDecimal("0.8")));

        assertThat(savings(sketch, "Shaft | Grinder Grinder"))
                .containsExactly("Raise Grinder's capacity by 140 h, to 1,140 h", "Raise Max utilisation to 92%");
    }

    @Test
    void trainingHelpsOnlySomeoneWithHoursToSpare() {
        Sketch sketch = new Sketch(1)
                .part("Shaft", "Turning=90", "Grinding=50")
                .machine("Centre", 500, 5, "Turning", "Grinding")
                .worker("Turner", 100, 5, "Turning")
                .worker("Packer", 100, 5, "Packing")
                .worker("Finisher", 100, 5, "Grinding")
                .copies(0, 1, 1);

        assertThat(savings(sketch, "Shaft | Centre | Turner Packer Finisher"))
                .containsExactly("Train Packer for Grinding");
    }

    @Test
    void aLimitOrARuleCanGo() {
        Sketch sketch = new Sketch(1)
                .part("Shaft", "Turning=1")
                .machine("Lathe", 100, 5, "Turning")
                .machine("Saw", 100, 5, "Sawing")
                .copies(0, 1, 1);

        assertThat(savings(sketch.size(Kind.MACHINE, 2, 5), "Shaft | Lathe Saw"))
                .containsExactly("Lower Min machines per cell to 1");
        assertThat(savings(sketch.rule(new Rule.Pin(Kind.MACHINE, "Saw", 0, true)), "Shaft | Lathe Saw"))
                .isEmpty();
        assertThat(savings(sketch.size(Kind.MACHINE, 1, 5), "Shaft | Lathe Saw"))
                .containsExactly("Remove the rule that Saw must be in cell 1");
    }
}
