package cellplanner.solver.linear;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.solver.linear.TrainingVariables.Learner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** What the exact rule adds in one place: work flows from each RE to the resources that offer it or have learned it. */
final class FlowRows {
    private final Placement placement;
    private final Plant plant;
    private final Kind kind;
    private final UnaryOperator<BigDecimal> amount;
    private final List<Row> rows = new ArrayList<>();

    /** By RE: its work, less what flows away. */
    private final Map<String, Row> shares = new LinkedHashMap<>();

    private FlowRows(Placement placement, Kind kind, UnaryOperator<BigDecimal> amount) {
        this.placement = placement;
        this.kind = kind;
        this.amount = amount;
        plant = placement.plant();
    }

    /** @param amount turns signed seconds into the unit of the flows, and must not round up */
    static List<Row> of(Placement placement, Kind kind, int place, UnaryOperator<BigDecimal> amount) {
        FlowRows flows = new FlowRows(placement, kind, amount);
        flows.plant.res().forEach(re -> flows.share(re, place));
        List<Variable> copies = placement.inCell(kind, place);
        for (int j = 0; j < copies.size(); j++) {
            flows.load(flows.plant.resources(kind).get(j), copies.get(j));
        }
        flows.rows.addAll(flows.shares.values());
        return flows.rows;
    }

    private void share(String re, int place) {
        Row share = Row.atMost("share_re" + (shares.size() + 1) + "_" + kind.noun() + "s" + Placement.suffix(place), 0);
        for (OperationVariables.Operation each : placement.operations().on(re)) {
            Variable here = each.places().get(place);
            if (here != null) {
                share.plus(amount.apply(plant.work(kind, each.part(), re)), here);
            }
        }
        shares.put(re, share);
    }

    /** Every copy offers the resource's own REs, so only learned work needs rows for each copy. */
    private void load(Resource resource, Variable copies) {
        BigDecimal less = amount.apply(placement.mostLoad(kind, resource).negate());
        Row load = Row.atMost("load_" + copies.name(), 0).plus(less, copies);
        rows.add(load);
        plant.res().stream().filter(resource.res()::contains).forEach(re -> load.plus(1, flow(re, copies.name())));
        for (Learner learner : placement.training().among(copies)) {
            Row ofCopy = new Row("load_" + learner.name(), new LinkedHashMap<>(), false, less.negate());
            learner.lessons().forEach((re, lesson) -> {
                Variable flow = flow(re, learner.name());
                load.plus(1, flow);
                ofCopy.plus(1, flow);
                BigDecimal most = placement.capacity(resource, placement.work(kind, List.of(re)));
                rows.add(Row.atMost("needs_" + lesson.name(), 0)
                        .plus(1, flow)
                        .plus(amount.apply(most.negate()), lesson));
            });
            if (copies.most() > 1) {
                rows.add(ofCopy);
            }
        }
    }

    private Variable flow(String re, String carrier) {
        Variable flow = new Variable("work_re" + (plant.res().indexOf(re) + 1) + "_" + carrier, Variable.CONTINUOUS);
        Objects.requireNonNull(shares.get(re)).plus(-1, flow);
        return flow;
    }
}
