package cellplanner.cli;

import cellplanner.flow.Flow;
import cellplanner.flow.Line;
import cellplanner.plan.Away;
import cellplanner.plan.Bill;
import cellplanner.plan.CellReport;
import cellplanner.plan.Charge;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A judged plan as lines for a person to read. */
final class PlanText {
    private static final int WIDTH = 100;
    private static final int NAMES_SHOWN = 4;

    private PlanText() {}

    static List<String> lines(Findings findings) {
        Judgement judgement = findings.judgement();
        List<String> lines = new ArrayList<>(section(
                "Broken rules",
                judgement.violations().stream().map(Violation::message).toList()));
        lines.addAll(bill(findings));
        judgement.places().forEach(place -> lines.addAll(place(findings.flow(), place)));
        lines.addAll(section("Flow", FlowOutput.sentences(findings.flow())));
        lines.addAll(section("Warnings", judgement.warnings()));
        return lines;
    }

    private static List<String> bill(Findings findings) {
        Judgement judgement = findings.judgement();
        Units units = judgement.plant().units();
        BigDecimal horizon = judgement.plant().settings().horizon();
        String periods = horizon.compareTo(BigDecimal.ONE) == 0 ? "" : " over " + Words.number(horizon) + " periods";
        Bill bill = judgement.bill();
        List<String> lines = new ArrayList<>();
        for (Charge charge : Charge.values()) {
            lines.addAll(section(
                    charge.heading() + ": " + units.money(bill.total(charge)) + (charge.paidOnce() ? "" : periods),
                    bill.lines(charge).stream().map(findings::reason).toList()));
        }
        return lines;
    }

    private static List<String> place(Flow flow, int place) {
        Judgement judgement = flow.judgement();
        Plan plan = judgement.plan();
        CellReport report = judgement.report(place);
        List<String> parts = plan.cell(place).parts();
        List<String> lines = new ArrayList<>(List.of(""));
        if (place == Plan.SHARED) {
            lines.add(plan.title(place));
        } else {
            lines.add(plan.title(place) + ": " + Kind.PART.count(parts.size()));
            lines.addAll(list("Parts", parts));
        }
        List<String> visitors = visitors(plan, place);
        if (!visitors.isEmpty()) {
            lines.addAll(list("Visitors", visitors));
        }
        for (Kind kind : judgement.plant().resourceKinds()) {
            lines.addAll(list(
                    kind.label() + "s",
                    report.loads(kind).stream().map(PlanText::load).toList()));
        }
        if (flow.known() && flow.line(place).stops().size() > 1) {
            Line line = flow.line(place);
            lines.addAll(wrap(
                    "  Line      ",
                    String.join(
                            " > ", line.stops().stream().map(Line.Stop::label).toList()),
                    " > "));
            lines.addAll(wrap(" ".repeat(12), flow.describe(line), " "));
        }
        Headroom headroom = report.headroom();
        if (headroom != null) {
            lines.addAll(wrap("  Headroom  ", headroom(headroom), " "));
        }
        return lines;
    }

    /** "Shaft (Lapping)", for each part that comes from another cell. */
    private static List<String> visitors(Plan plan, int place) {
        Set<String> atHome = new HashSet<>(plan.cell(place).parts());
        Map<String, List<String>> visits = new LinkedHashMap<>();
        for (Away each : plan.away()) {
            if (each.place() == place && !atHome.contains(each.part())) {
                visits.computeIfAbsent(each.part(), unused -> new ArrayList<>()).add(each.re());
            }
        }
        return visits.entrySet().stream()
                .map(visit -> visit.getKey() + " (" + Words.list(visit.getValue(), NAMES_SHOWN) + ")")
                .toList();
    }

    /** A heading over a list; nothing when the list is empty. */
    static List<String> section(String heading, List<String> items) {
        List<String> lines = new ArrayList<>(items.isEmpty() ? List.of() : List.of("", heading));
        items.forEach(item -> lines.addAll(wrap("  - ", item, " ")));
        return lines;
    }

    private static List<String> list(String label, List<String> names) {
        return wrap(
                "  " + label + " ".repeat(10 - label.length()),
                names.isEmpty() ? "none" : String.join(", ", names),
                ", ");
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
            lines.add(prefix + rest.substring(0, cut) + separator.stripTrailing());
            rest = rest.substring(cut + separator.length());
            prefix = " ".repeat(lead.length());
        }
        lines.add(prefix + rest);
        return lines;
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
