package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import cellplanner.tables.Field;
import cellplanner.tables.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes parts of what a sheet says, and asks about what it leaves out: times, batch sizes and the order of the steps. */
final class ImportedParts {
    /** Keeps an operation among a part's needs when no time was recorded for it. */
    private static final BigDecimal TOKEN = new BigDecimal("0.001");

    private final Mapping mapping;
    private final Remarks remarks;
    private final Unit unit;
    private final int timeColumn;
    private final boolean logged;
    private final List<Extract.Unreadable> unreadable;
    private final Set<String> timed;
    private final Set<List<String>> marked;
    /** The operations that have no time for any part, the most common first. */
    private final List<String> untimed;

    /** @param unreadable holds the times that could not be read, and takes the batch sizes that are still to be entered */
    ImportedParts(
            SheetValues values,
            TimeColumns times,
            Unit unit,
            List<RoutedPart> parts,
            List<Extract.Unreadable> unreadable) {
        this.unit = unit;
        this.unreadable = unreadable;
        mapping = values.mapping();
        remarks = values.remarks();
        timeColumn = times.run();
        logged = times.areTotals();
        timed = parts.stream()
                .flatMap(part -> part.steps().stream())
                .filter(Step::hasTime)
                .map(Step::operation)
                .collect(Collectors.toSet());
        untimed = parts.stream()
                .flatMap(part -> part.steps().stream())
                .map(Step::operation)
                .filter(operation -> !timed.contains(operation))
                .collect(Collectors.groupingBy(operation -> operation, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        marked = unreadable.stream()
                .map(entry -> List.of(entry.item().name(), entry.operation()))
                .collect(Collectors.toSet());
    }

    /** The part with a time for each operation that it keeps, and a batch size if the user gave one. */
    RoutedPart completed(RoutedPart part) {
        Set<String> own = part.steps().stream()
                .filter(Step::hasTime)
                .map(Step::operation)
                .collect(Collectors.toCollection(HashSet::new));
        List<Step> steps = new ArrayList<>();
        for (Step step : part.steps()) {
            BigDecimal standIn = own.contains(step.operation()) ? null : standIn(part, step);
            if (standIn != null) {
                own.add(step.operation());
                steps.add(new Step(step.row(), step.operation(), step.number(), standIn, null, null));
            } else if (own.contains(step.operation())) {
                steps.add(step);
            }
        }
        Optional<Step> setup =
                steps.stream().filter(step -> step.setupOrZero().signum() > 0).findFirst();
        if (part.batchSize() != null || setup.isEmpty()) {
            return part.with(part.batchSize(), steps);
        }
        String answer = remarks.ask(
                Topic.BATCH_SIZE,
                setup.get().row(),
                mapping.has(Use.SETUP) ? mapping.column(Use.SETUP) : timeColumn,
                part.name() + " has a setup or a fixed time for each batch, but no batch size.");
        if ("ignore".equals(answer)) {
            return part.with(
                    null,
                    steps.stream()
                            .map(step -> step.withTimes(run -> run, time -> BigDecimal.ZERO))
                            .toList());
        }
        if ("later".equals(answer)) {
            unreadable.add(new Extract.Unreadable(new Item(Kind.PART, part.name()), Field.BATCH_SIZE, "", ""));
        }
        return part.with(
                "demand".equals(answer) ? part.demandOrOne().max(BigDecimal.ONE) : Topic.number(answer), steps);
    }

    Part part(RoutedPart part) {
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        Map<String, BigDecimal> setups = new LinkedHashMap<>();
        for (Step step : part.steps()) {
            times.merge(step.operation(), step.run(), BigDecimal::add);
            setups.merge(step.operation(), step.setupOrZero(), BigDecimal::add);
        }
        times.replaceAll((operation, seconds) -> RoutedPart.rounded(seconds, unit));
        setups.replaceAll((operation, seconds) -> RoutedPart.rounded(seconds, unit));
        return new Part(
                part.name(),
                part.demandOrOne(),
                times,
                Objects.requireNonNullElse(part.batchSize(), BigDecimal.ONE),
                setups,
                route(part),
                null,
                false,
                null);
    }

    /** The time of an operation for which a part has none; null to leave the operation out. */
    private @Nullable BigDecimal standIn(RoutedPart part, Step step) {
        BigDecimal token = unit.toSeconds(TOKEN);
        if (marked.contains(List.of(part.name(), step.operation()))) {
            return token;
        }
        if (logged && timed.contains(step.operation())) {
            remarks.notice(
                    "token",
                    step.row(),
                    timeColumn,
                    part.name() + " went through " + step.operation() + " with no time logged. It gets " + TOKEN + " "
                            + unit.symbol() + ", so that the part still needs it.");
            return token;
        }
        String answer = remarks.ask(
                Topic.NO_TIME,
                step.row(),
                timed.contains(step.operation()) ? timeColumn : -1,
                timed.contains(step.operation())
                        ? part.name() + " has no time for " + step.operation() + "."
                        : "No row gives a time for "
                                + Words.list(untimed.stream().map(Names::quoted).toList(), 4)
                                + ". An operation that is kept needs a machine, however little work it is.");
        BigDecimal minutes = Topic.number(answer);
        if (answer != null) {
            remarks.notice(
                    "untimed " + step.operation(),
                    step.row(),
                    timeColumn,
                    step.operation() + " has no time here, so it "
                            + (answer.equals("skip")
                                    ? "is left out."
                                    : "gets " + (minutes == null ? TOKEN + " " + unit.symbol() : minutes + " min")
                                            + " a piece."));
        }
        return "skip".equals(answer) ? null : minutes == null ? token : Unit.MINUTES.toSeconds(minutes);
    }

    private @Nullable List<String> route(RoutedPart part) {
        List<Step> steps = part.steps();
        if (mapping.shape() == Shape.MATRIX) {
            return null;
        }
        if (mapping.shape() == Shape.LONG && !mapping.has(Use.STEP_NUMBER)) {
            boolean ordered = remarks.offer(Topic.ROW_ORDER, logged && mapping.has(Use.ORDER) ? "steps" : "unknown")
                    .equals("steps");
            if (ordered && logged) {
                remarks.notice("order", 0, -1, "A part's route follows the order of the rows in its orders.");
            }
            return ordered ? steps.stream().map(Step::operation).toList() : null;
        }
        Optional<Step> unnumbered =
                steps.stream().filter(step -> step.number() == null).findFirst();
        unnumbered.ifPresent(step -> remarks.notice(
                "unnumbered",
                step.row(),
                mapping.column(Use.STEP_NUMBER),
                "A row of " + part.name() + " has no step number, so the order of its steps is unknown."));
        return unnumbered.isPresent()
                ? null
                : steps.stream()
                        .sorted(Comparator.comparing(step -> Objects.requireNonNull(step.number())))
                        .map(Step::operation)
                        .toList();
    }
}
