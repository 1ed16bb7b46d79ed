package cellplanner.plant;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all the work on one RE. Its setup time is not here, because each part carries its own setups.
 *
 * @param attendance worker time as a share of run time: 0.3 for a tended machine, 2 for a crew of two
 * @param trainingCost the price of teaching it to one worker; null when it cannot be learned
 * @param outsideRate the price of an hour of its machine work at a supplier; null when it cannot go outside
 */
public record ResourceElement(
        BigDecimal attendance,
        @Nullable BigDecimal trainingCost,
        @Nullable BigDecimal outsideRate) {
    public static final ResourceElement DEFAULT = new ResourceElement(BigDecimal.ONE, null, null);

    public ResourceElement {
        attendance = attendance.stripTrailingZeros();
        trainingCost = Decimals.plain(trainingCost);
        outsideRate = Decimals.plain(outsideRate);
    }
}
