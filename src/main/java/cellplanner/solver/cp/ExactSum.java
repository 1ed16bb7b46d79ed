package cellplanner.solver.cp;

import java.math.BigDecimal;
import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** A weighted sum is at most a limit, in exact decimals. It only checks: the row's rounded twin does the pruning. */
final class ExactSum extends Propagator<IntVar> {
    private final List<BigDecimal> weights;
    private final BigDecimal limit;

    ExactSum(IntVar[] variables, List<BigDecimal> weights, BigDecimal limit) {
        super(variables, PropagatorPriority.VERY_SLOW, false);
        this.weights = weights;
        this.limit = limit;
    }

    @Override
    public void propagate(int eventMask) throws ContradictionException {
        if (broken()) {
            fails();
        }
    }

    @Override
    public ESat isEntailed() {
        return broken() ? ESat.FALSE : isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }

    private boolean broken() {
        BigDecimal least = BigDecimal.ZERO;
        for (int index = 0; index < vars.length; index++) {
            BigDecimal weight = weights.get(index);
            int value = weight.signum() > 0 ? vars[index].getLB() : vars[index].getUB();
            if (value != 0) {
                least = least.add(weight.multiply(BigDecimal.valueOf(value)));
            }
        }
        return least.compareTo(limit) > 0;
    }
}
