package cellplanner.solver.linear;

import java.math.BigDecimal;
import java.util.List;

/**
 * A price, over the whole horizon, for each unit by which some variables add up to more than {@code free}.
 *
 * @param once whether it counts against the Budget
 */
record Payment(List<Variable> variables, int free, BigDecimal price, boolean once) {}
