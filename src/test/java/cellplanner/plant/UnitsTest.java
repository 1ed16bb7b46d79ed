package cellplanner.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitsTest {
    private final Units euros = new Units(Unit.MINUTES, Unit.HOURS, "€");

    @Test
    void moneyShowsCentsOnlyWhenThereAreSome() {
        assertThat(euros.money(new BigDecimal("86000.00"))).isEqualTo("€86,000");
        assertThat(euros.money(new BigDecimal("1000000000.5"))).isEqualTo("€1,000,000,000.50");
        assertThat(new Units(Unit.HOURS, Unit.HOURS, "CHF").money(new BigDecimal("-12")))
                .isEqualTo("−CHF 12");
    }

    @Test
    void workIsInTheCapacityUnitAndASmallAmountIsNotZero() {
        assertThat(euros.work(new BigDecimal("6336000"))).isEqualTo("1,760 h");
        assertThat(euros.work(BigDecimal.ONE)).isEqualTo("0.000278 h");
    }

    @Test
    void longListsAreCutShort() {
        assertThat(Words.list(List.of("A", "B", "C"), 3)).isEqualTo("A, B and C");
        assertThat(Words.list(List.of("A", "B", "C", "D"), 3)).isEqualTo("A, B and 2 more");
    }

    @Test
    void aGapIsRoundedUpButNotPastAWholePercentage() {
        assertThat(Words.percentRoundedUp(0.07)).isEqualTo("7%");
        assertThat(Words.percentRoundedUp(0.0701)).isEqualTo("8%");
    }
}
