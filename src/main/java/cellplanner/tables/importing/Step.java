package cellplanner.tables.importing;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One visit of a part to an operation. A part's steps on one operation add up.
 *
 * <p>Internal: it is public only for {@code cellplanner.tables}, and may change in any release.
 *
 * @param row of the sheet, or the first of them where a log has many
 * @param number its place in the part's route; null where the sheet gives none
 * @param run seconds for each piece
 * @param setup seconds for each batch; null where the sheet gives none
 * @param attended a worker's seconds for each piece; null where the sheet does not say
 */
public record Step(
        int row,
        String operation,
        @Nullable BigDecimal number,
        BigDecimal run,
        @Nullable BigDecimal setup,
        @Nullable BigDecimal attended) {

    boolean hasTime() {
        return run.signum() != 0 || (setup != null && setup.signum() != 0);
    }

    BigDecimal setupOrZero() {
        return setup == null ? BigDecimal.ZERO : setup;
    }

    BigDecimal attendedOrRun() {
        return attended == null ? run : attended;
    }

    Step withNumber(@Nullable BigDecimal value) {
        return new Step(row, operation, value, run, setup, attended);
    }

    Step withTimes(UnaryOperator<BigDecimal> perPiece, UnaryOperator<BigDecimal> perBatch) {
        return new Step(
                row,
                operation,
                number,
                perPiece.apply(run),
                setup == null ? null : perBatch.apply(setup),
                attended == null ? null : perPiece.apply(attended));
    }

    Step plus(Step other) {
        return new Step(
                row,
                operation,
                number,
                run.add(other.run),
                setup == null && other.setup == null ? null : setupOrZero().add(other.setupOrZero()),
                attended == null && other.attended == null
                        ? null
                        : attendedOrRun().add(other.attendedOrRun()));
    }
}
