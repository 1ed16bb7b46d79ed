package cellplanner.benchmark;

import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The benchmark's table, and the figures that sum it up. */
final class Report {
    static final String HEADER =
            "| Plant | Best known | Cost | Status | Bound | First plan | Best plan | Proof | Re-plan | Stop | Heap MB, peak / live "
                    + "| CP-SAT cost | Status | Bound | First plan | Proof |\n|---" + "|--:".repeat(15) + "|";

    private Report() {}

    static String row(Measurement measured) {
        Outcome ours = measured.ours();
        Outcome other = measured.cpSat();
        String live = measured.liveHeap() == 0 ? "–" : String.valueOf(measured.liveHeap() >> 20);
        return "| "
                + String.join(
                        " | ",
                        measured.name(),
                        cost(measured.bestKnown()),
                        cost(ours.cost()),
                        ours.status().label(),
                        cost(ours.bound()),
                        time(first(ours)),
                        time(last(ours)),
                        time(proof(ours)),
                        time(measured.replan()),
                        time(measured.stop()),
                        (measured.peakHeap() >> 20) + " / " + live,
                        cost(other.cost()),
                        other.status().label(),
                        cost(other.bound()),
                        time(first(other)),
                        time(proof(other)))
                + " |";
    }

    static List<String> summary(List<Measurement> all) {
        List<Measurement> provable =
                all.stream().filter(each -> Measurement.proved(each.cpSat())).toList();
        List<Measurement> open = all.stream()
                .filter(each -> !Measurement.proved(each.cpSat())
                        && each.cpSat().cost() != null
                        && each.ours().cost() != null)
                .toList();
        List<Measurement> shops =
                open.stream().filter(each -> each.plant().parts().size() >= 100).toList();
        return List.of(
                "CP-SAT proves " + provable.size() + " plants, and we prove "
                        + provable.stream()
                                .filter(each -> Measurement.proved(each.ours()))
                                .count() + " of those, in "
                        + mean(
                                provable,
                                each -> each.ours().seconds() / each.cpSat().seconds())
                        + " of its time (geometric mean).",
                "On the " + shops.size() + " plants of 100 parts or more where it has a plan but no proof, ours cost "
                        + mean(
                                shops,
                                each -> each.ours().cost().doubleValue()
                                        / each.cpSat().cost().doubleValue()) + " of its (geometric mean).",
                "Dearer than the best known or CP-SAT: "
                        + all.stream()
                                .filter(Report::beaten)
                                .map(Measurement::name)
                                .toList());
    }

    private static boolean beaten(Measurement measured) {
        return dearer(measured.ours().cost(), measured.bestKnown())
                || dearer(measured.ours().cost(), measured.cpSat().cost());
    }

    private static boolean dearer(BigDecimal ours, BigDecimal other) {
        return other != null && (ours == null || ours.compareTo(other) > 0);
    }

    private static String mean(List<Measurement> measurements, ToDoubleFunction<Measurement> ratio) {
        return time(Math.exp(measurements.stream()
                .mapToDouble(ratio)
                .map(Math::log)
                .average()
                .orElse(Double.NaN)));
    }

    private static double first(Outcome outcome) {
        return outcome.improvements().isEmpty()
                ? Double.NaN
                : outcome.improvements().get(0).seconds();
    }

    private static double last(Outcome outcome) {
        return outcome.improvements().isEmpty()
                ? Double.NaN
                : outcome.improvements().get(outcome.improvements().size() - 1).seconds();
    }

    private static double proof(Outcome outcome) {
        return Measurement.proved(outcome) ? outcome.seconds() : Double.NaN;
    }

    private static String cost(BigDecimal cost) {
        return cost == null ? "–" : Words.number(cost);
    }

    private static String time(double seconds) {
        return Double.isNaN(seconds) ? "–" : String.format(Locale.ROOT, "%.2f", seconds);
    }
}
