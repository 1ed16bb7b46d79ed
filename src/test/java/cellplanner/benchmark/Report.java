package cellplanner.benchmark;

import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The benchmark's table, and the figures that sum it up. */
final class Report {
    static final String HEADER =
            "| Plant | Cost | Spread | Long run | Bound | First plan | Best plan | Proof | CP-SAT cost | CP-SAT proof "
                    + "| Twin | Re-plan | Stop | Heap MB |\n|---" + "|--:".repeat(13) + "|";

    private Report() {}

    /** Cost, bound and proof are means over the seeds, and the other times are the worst. */
    static String row(Measurement measured) {
        Reactions reactions = measured.reactions();
        return "| "
                + String.join(
                        " | ",
                        measured.name(),
                        cost(measured.cost()),
                        Double.isFinite(measured.spread()) ? Words.percent(measured.spread()) : "–",
                        cost(measured.longCost()),
                        cost(Measurement.mean(measured.runs(), Run::bound)),
                        figure(measured.worst(Run::firstPlan)),
                        figure(measured.worst(Run::bestPlan)),
                        figure(proof(measured)),
                        cost(measured.cpSat().cost()),
                        figure(measured.cpSat().proof()),
                        cost(measured.twin().cost()),
                        figure(reactions.replan()),
                        figure(reactions.stop()),
                        reactions.liveHeap() == 0 ? "–" : String.valueOf(reactions.liveHeap() >> 20))
                + " |";
    }

    /** Ratios are geometric means over the plants that have both figures. */
    static List<String> summary(List<Measurement> all) {
        List<String> lines = new ArrayList<>();
        for (boolean priced : List.of(false, true)) {
            List<Measurement> group =
                    all.stream().filter(each -> each.priced() == priced).toList();
            List<Measurement> provable =
                    group.stream().filter(each -> each.cpSat().proved()).toList();
            List<Measurement> large = group.stream()
                    .filter(each -> each.parts() >= Measurement.LARGE)
                    .toList();
            lines.addAll(List.of(
                    priced ? "Priced plants" : "Plain plants",
                    "- CP-SAT proves " + provable.size() + ", and we prove "
                            + provable.stream()
                                    .filter(each -> !Double.isNaN(proof(each)))
                                    .count() + " of those, in "
                            + ratio(provable, each -> proof(each) / each.cpSat().seconds()) + " of its time.",
                    "- From 100 parts, our plans cost "
                            + ratio(large, each -> each.cost() / each.cpSat().cost()) + " of CP-SAT's, and "
                            + ratio(large, each -> each.cost() / each.longCost()) + " of the long runs'.",
                    "- With prices, they cost " + ratio(large, Measurement::pricedShare) + " of their cost without.",
                    "- Dearer than the best known or CP-SAT: "
                            + group.stream()
                                    .filter(Report::beaten)
                                    .map(Measurement::name)
                                    .toList()));
        }
        return lines;
    }

    private static boolean beaten(Measurement measured) {
        double dearest = measured.worst(run -> Double.isNaN(run.cost()) ? Double.MAX_VALUE : run.cost());
        return dearest > measured.bestKnown() || dearest > measured.cpSat().cost();
    }

    private static double proof(Measurement measured) {
        return Measurement.mean(measured.runs(), Run::proof);
    }

    private static String ratio(List<Measurement> measurements, ToDoubleFunction<Measurement> ratio) {
        return figure(Math.exp(measurements.stream()
                .mapToDouble(ratio)
                .map(Math::log)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN)));
    }

    private static String cost(double cost) {
        return Double.isNaN(cost) ? "–" : Words.number(BigDecimal.valueOf(Math.round(cost)));
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, "%.2f", value);
    }
}
