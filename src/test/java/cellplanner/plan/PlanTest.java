package cellplanner.plan;

import static cellplanner.testing.Sketch.plan;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest {
    private static final Item A = new Item(Kind.PART, "A");
    private static final Item TURNER = new Item(Kind.WORKER, "Turner");
    private static final Plan TRAVELLING = plan("A", "", "")
            .withOperation("A", "X", 1)
            .withOperation("A", "Y", 2)
            .withOperation("A", "Z", Plan.OUTSIDE);
    private static final Plan TRAINED = plan("|| Turner Turner", "|| Turner")
            .withTraining(List.of(
                    new Training("Turner", 0, 0, "X"),
                    new Training("Turner", 0, 1, "Y"),
                    new Training("Turner", 0, 1, "Z")));

    @Test
    void anOperationHasOnePlaceAndIsNotAwayAtHome() {
        assertThat(TRAVELLING
                        .withOperation("A", "X", 0)
                        .withOperation("A", "Y", Plan.SHARED)
                        .away())
                .containsExactly(new Away("A", "Z", Plan.OUTSIDE), new Away("A", "Y", Plan.SHARED));
    }

    @Test
    void aPartThatMovesIsAtHomeWhereItWasAVisitor() {
        assertThat(TRAVELLING.move(A, 0, 1))
                .isEqualTo(plan("", "A", "").withOperation("A", "Y", 2).withOperation("A", "Z", Plan.OUTSIDE));
    }

    @Test
    void aPartTakesAlongWhatWasListedInItsOldHome() {
        assertThat(plan("A", "").withAway(List.of(new Away("A", "X", 0))).move(A, 0, 1))
                .isEqualTo(plan("", "A"));
    }

    @Test
    void aPartThatIsBoughtInHasNoOperations() {
        Plan bought = TRAVELLING.move(A, 0, Plan.OUTSIDE);

        assertThat(bought.boughtIn()).containsExactly("A");
        assertThat(bought.move(A, Plan.OUTSIDE, 2)).isEqualTo(plan("", "", "A"));
    }

    @Test
    void theLeastTrainedCopyMovesWithWhatItLearned() {
        assertThat(TRAINED.move(TURNER, 0, 1).training())
                .containsExactlyInAnyOrder(
                        new Training("Turner", 1, 1, "X"),
                        new Training("Turner", 0, 0, "Y"),
                        new Training("Turner", 0, 0, "Z"));
    }

    @Test
    void aCopyThatGoesTakesItsTrainingAway() {
        assertThat(TRAINED.without(TURNER, 0, 1).training()).containsExactly(new Training("Turner", 0, 0, "X"));
    }

    @Test
    void destinationsAndTrainingFollowTheirCells() {
        assertThat(TRAVELLING.renumbered(new int[] {2, 0, 1}))
                .isEqualTo(plan("", "", "A")
                        .withOperation("A", "X", 0)
                        .withOperation("A", "Y", 1)
                        .withOperation("A", "Z", Plan.OUTSIDE));
        assertThat(TRAINED.renumbered(new int[] {1, 0}).training())
                .extracting(Training::place)
                .containsOnly(1);
    }
}
