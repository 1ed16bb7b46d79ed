package cellplanner.cli;

import cellplanner.plan.CellReport;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.List;

/** A judged plan as lines for a person to read. */
final class PlanText {
    private static final int WIDTH = 100;
    private static final int NAMES_SHOWN = 4;

    private PlanText() {}

    static List<String> lines(Judgement judgement) {
        List<String> lines = new ArrayList<>(section(
                "Broken rules",
                judgement.violations().stream().map(Violation::message).toList()));
        Units units = judgement.plant().units();
        lines.addAll(section(
                "To buy and hire",
                judgement.duplicates().stream()
                        .map(duplicate -> duplicate(duplicate, units))
                        .toList()));
        for (int k = 0; k < judgement.cells().size(); k++) {
            CellReport report = judgement.cells().get(k);
            List<String> parts = judgement.plan().cells().get(k).parts();
            lines.add("");
            lines.add("Cell " + (k + 1) + ": " + Kind.PART.count(parts.size()));
            lines.addAll(list("Parts", String.join(", ", parts)));
            for (Kind kind : judgement.plant().resourceKinds()) {
                lines.addAll(list(
                        kind.label() + "s",
                        String.join(
                                ", ",
                                report.loads(kind).stream().map(PlanText::load).toList())));
            }
            Headroom headroom = report.headroom();
            if (headroom != null) {
                lines.addAll(wrap("  Headroom  ", headroom(headroom), " "));
            }
        }
        lines.addAll(section("Warnings", judgement.warnings()));
        return lines;
    }

    /** A heading over a list; nothing when the list is empty. */
    static List<String> section(String heading, List<String> items) {
        List<String> lines = new ArrayList<>(items.isEmpty() ? List.of() : List.of("", heading));
        items.forEach(item -> lines.addAll(wrap("  - ", item, " ")));
        return lines;
    }

    private static List<String> list(String label, String text) {
        return wrap("  " + label + " ".repeat(10 - label.length()), text.isEmpty() ? "none" : text, ", ");
    }

    /** Breaks lines after a separator, so that a list keeps each name on one line. */
    private static List<String> wrap(String lead, String text, String separator) {
        List<String> lines = new ArrayList<>();
        String prefix = lead;
        String rest = text;
        while (prefix.length() + rest.length() > WIDTH) {
            int cut = rest.lastIndexOf(separator, WIDTH - prefix.length() - 1);
            if (cut <= 0) {
                break;
            }
            lines.add(prefix + rest.substring(0, cut) + separator.strip());
            rest = rest.substring(cut + separator.length());
            prefix = " ".repeat(lead.length());
        }
        lines.add(prefix + rest);
        return lines;
    }

    private static String duplicate(Duplicate duplicate, Units units) {
        return (duplicate.resource().kind() == Kind.MACHINE ? "Buy " : "Hire ")
                + duplicate.resource().name()
                + " for cell " + (duplicate.cell() + 1) + ", at " + units.money(duplicate.cost()) + ". "
                + duplicate.reason();
    }

    private static String load(Load load) {
        return load.resource().name()
                + (load.copies() > 1 ? " x" + load.copies() : "")
                + (load.capacity() == null ? "" : " (" + Words.percent(load.utilisation()) + ")");
    }

    private static String headroom(Headroom headroom) {
        String amount = Words.percent(Math.abs(headroom.safeGrowth()));
        return (headroom.growth() < 0 ? "none: demand must fall by " : "demand can grow by ") + amount
                + "; the bottleneck is " + Words.list(headroom.res(), NAMES_SHOWN)
                + (headroom.resources().isEmpty() ? "" : " on " + Words.list(headroom.resources(), NAMES_SHOWN));
    }
}
