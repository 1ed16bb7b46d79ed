package cellplanner.benchmark;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.solver.numeric.Scale;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The side of {@link DirectModel} that makes the resources in a place able to do its work, and enough for it. */
final class DirectLoads {
    /** Up to {@code most} copies of a resource in one place, and whether they have learned each further RE. */
    record Carrier(Resource resource, IntVar count, int most, Literal present, Map<String, Literal> learned) {}

    private final Plant plant;
    private final CpModel model;
    private final DirectRoutes routes;
    private final Map<Kind, BigDecimal> allWork = new EnumMap<>(Kind.class);
    private final Scale time;

    DirectLoads(Plant plant, CpModel model, DirectRoutes routes) {
        this.plant = plant;
        this.model = model;
        this.routes = routes;
        List<BigDecimal> amounts = new ArrayList<>();
        for (Kind kind : plant.resourceKinds()) {
            List<BigDecimal> work = plant.parts().stream()
                    .flatMap(part -> part.times().keySet().stream().map(re -> plant.work(kind, part, re)))
                    .toList();
            allWork.put(kind, work.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
            amounts.addAll(work);
            plant.resources(kind).forEach(resource -> amounts.add(usable(kind, resource)));
        }
        time = Scale.fitting(amounts, BigDecimal.ZERO, 1);
    }

    void carry(Kind kind, int place, List<Carrier> carriers) {
        boolean exact = plant.settings().capacityRule() == CapacityRule.EXACT;
        List<LinearExprBuilder> loads =
                carriers.stream().map(unused -> LinearExpr.newBuilder()).toList();
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (String re : plant.res()) {
            List<Literal> offered = new ArrayList<>();
            LinearExprBuilder carried = LinearExpr.newBuilder();
            for (int j = 0; j < carriers.size(); j++) {
                Carrier carrier = carriers.get(j);
                Literal learned = carrier.learned().get(re);
                if (learned == null && !carrier.resource().res().contains(re)) {
                    continue;
                }
                offered.add(learned == null ? carrier.present() : learned);
                LinearExpr room = capacity(kind, carrier, learned == null ? carrier.count() : learned);
                if (!exact) {
                    carried.add(room);
                    continue;
                }
                BigDecimal most = usable(kind, carrier.resource()).multiply(BigDecimal.valueOf(carrier.most()));
                IntVar flow = model.newIntVar(0, time.down(allWork.get(kind).min(most)), "");
                carried.add(flow);
                loads.get(j).add(flow);
                if (learned != null) {
                    model.addLessOrEqual(flow, room);
                }
            }
            LinearExprBuilder work = LinearExpr.newBuilder();
            for (Part part : plant.parts()) {
                BoolVar here = routes.done(part, re, place);
                if (here != null && plant.needs(kind, part, re)) {
                    model.addBoolOr(offered).onlyEnforceIf(here);
                    work.addTerm(here, time.down(plant.work(kind, part, re)));
                }
            }
            model.addLinearConstraint(
                    LinearExpr.newBuilder().add(carried).addTerm(work, -1), 0, exact ? 0 : Long.MAX_VALUE);
            total.add(work);
        }
        LinearExprBuilder allCapacity = LinearExpr.newBuilder();
        for (int j = 0; j < carriers.size(); j++) {
            LinearExpr capacity =
                    capacity(kind, carriers.get(j), carriers.get(j).count());
            model.addLessOrEqual(loads.get(j), capacity);
            allCapacity.add(capacity);
        }
        if (!exact) {
            model.addLessOrEqual(total, allCapacity);
        }
    }

    private LinearExpr capacity(Kind kind, Carrier carrier, LinearArgument copies) {
        return LinearExpr.term(copies, time.down(usable(kind, carrier.resource())));
    }

    private BigDecimal usable(Kind kind, Resource resource) {
        return resource.capacity() == null ? allWork.get(kind) : plant.usableCapacity(resource);
    }
}
