package cellplanner.tables.importing;

import cellplanner.plant.Part;
import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Sums that a user can check by hand, so that a misread unit or basis shows before it costs money. */
public final class WorkedLines {
    private WorkedLines() {}

    /** "Flange: 1,200 × 3 min + 24 setups × 45 min = 78 h of Turning", for the largest operations of different parts. */
    public static List<String> of(List<Part> parts, Unit unit, int most) {
        return parts.stream()
                .flatMap(part -> part.times().keySet().stream()
                        .max(Comparator.comparing(part::work))
                        .map(re -> Map.entry(part, re))
                        .stream())
                .sorted(Comparator.comparing(
                        each -> each.getKey().work(each.getValue()).negate()))
                .limit(most)
                .map(each -> line(each.getKey(), each.getValue(), unit))
                .toList();
    }

    /** "All parts together: 13,317 h of machine work, of which 2,393 h are setups." */
    public static String total(List<Part> parts) {
        BigDecimal work = parts.stream()
                .flatMap(part -> part.times().keySet().stream().map(part::work))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal setups = parts.stream()
                .flatMap(part -> part.setups().values().stream().map(part.batches()::multiply))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return "All parts together: " + hours(work) + " of machine work"
                + (setups.signum() == 0 ? "." : ", of which " + hours(setups) + " are setups.");
    }

    /** Whole hours from a hundred on, and minutes below one. */
    public static String hours(BigDecimal seconds) {
        BigDecimal hours = Unit.HOURS.fromSeconds(seconds);
        if (hours.signum() != 0 && hours.abs().compareTo(BigDecimal.ONE) < 0) {
            return time(seconds, Unit.MINUTES);
        }
        return Words.number(hours.setScale(hours.compareTo(BigDecimal.valueOf(100)) < 0 ? 1 : 0, RoundingMode.HALF_UP))
                + " h";
    }

    private static String line(Part part, String re, Unit unit) {
        BigDecimal setup = part.setups().get(re);
        return part.name() + ": " + Words.number(part.demand()) + " × "
                + time(part.times().getOrDefault(re, BigDecimal.ZERO), unit)
                + (setup == null
                        ? ""
                        : " + " + Words.count(part.batches().longValue(), "setup") + " × " + time(setup, unit))
                + " = " + hours(part.work(re)) + " of " + re;
    }

    private static String time(BigDecimal seconds, Unit unit) {
        return Words.number(unit.fromSeconds(seconds)) + " " + unit.symbol();
    }
}
