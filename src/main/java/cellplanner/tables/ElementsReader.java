package cellplanner.tables;

import cellplanner.plant.ResourceElement;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what the list of REs says about each: its setup, its attendance and its prices. */
final class ElementsReader {
    private final Tables tables;
    private final Table table;
    private final Values values;
    private final Findings findings;
    private final boolean barePercentages;
    private final Map<String, ResourceElement> elements = new LinkedHashMap<>();
    private final Map<String, Setup> setups = new HashMap<>();

    ElementsReader(Tables tables, Values values, Findings findings) {
        this.tables = tables;
        this.values = values;
        this.findings = findings;
        table = tables.stored(TableId.RES);
        barePercentages = table.filled(tables.column(TableId.RES, Field.ATTENDANCE))
                .map(Mark::level)
                .anyMatch(number -> number != null && number.compareTo(BigDecimal.TEN) >= 0);
        Scale setupScale = Scale.of(tables, TableId.RES, Field.SETUP);
        Scale trainingScale = Scale.of(tables, TableId.RES, Field.TRAINING_COST);
        BigDecimal hourly = rateFactor(tables);
        for (int row = 0; row < table.rowCount(); row++) {
            String re = tables.schema().reNamed(table.text(row, 0));
            if (re == null || elements.containsKey(re)) {
                continue;
            }
            BigDecimal training = values.price(place(row, Field.TRAINING_COST));
            BigDecimal rate = rate(place(row, Field.OUTSIDE_RATE));
            elements.put(
                    re,
                    new ResourceElement(
                            Objects.requireNonNullElse(attendance(place(row, Field.ATTENDANCE)), BigDecimal.ONE),
                            training == null ? null : trainingScale.read(training),
                            rate == null ? null : rate.multiply(hourly)));
            Setup setup = Setup.read(place(row, Field.SETUP), setupScale, values);
            if (setup != null) {
                setups.put(re, setup);
            }
        }
    }

    Map<String, ResourceElement> elements() {
        return elements;
    }

    /** Takes what Routings implies for the REs that do not say it here. */
    void complete(Map<String, BigDecimal> attendances, Map<String, BigDecimal> outsideRates) {
        Set<String> stated = IntStream.range(0, table.rowCount())
                .filter(row -> !place(row, Field.ATTENDANCE).isEmpty())
                .mapToObj(row -> Names.key(table.text(row, 0)))
                .collect(Collectors.toSet());
        for (String re : attendances.isEmpty() && outsideRates.isEmpty() ? List.<String>of() : tables.res()) {
            ResourceElement own = elements.getOrDefault(re, ResourceElement.DEFAULT);
            elements.put(
                    re,
                    new ResourceElement(
                            stated.contains(Names.key(re))
                                    ? own.attendance()
                                    : attendances.getOrDefault(re, own.attendance()),
                            own.trainingCost(),
                            own.outsideRate() != null ? own.outsideRate() : outsideRates.get(re)));
        }
    }

    /** The setup of the parts that give none. */
    @Nullable
    Setup setup(String re) {
        return setups.get(re);
    }

    /** Gives the entry that says one thing about an RE, in the unit of that field's column. */
    static Function<ResourceElement, Entry> writer(Tables tables, Field field) {
        Scale scale = Scale.of(tables, TableId.RES, field);
        BigDecimal hourly = rateFactor(tables);
        return switch (field) {
            case ATTENDANCE ->
                element -> element.attendance().compareTo(BigDecimal.ONE) == 0
                        ? Entry.BLANK
                        : PlantTables.share(element.attendance());
            case TRAINING_COST -> element -> scale.number(element.trainingCost());
            case OUTSIDE_RATE ->
                element -> element.outsideRate() == null
                        ? Entry.BLANK
                        : Entry.number(element.outsideRate().divide(hourly, MathContext.DECIMAL128));
            default -> throw new IllegalArgumentException(field + " is no part of a resource element");
        };
    }

    /** What turns a rate into one for an hour: 60 under "Outside rate (per min)". */
    private static BigDecimal rateFactor(Tables tables) {
        int column = tables.column(TableId.RES, Field.OUTSIDE_RATE);
        Heading heading =
                Heading.of(column < 0 ? "" : tables.stored(TableId.RES).header(column));
        return Objects.requireNonNullElse(heading.unit(), Unit.HOURS)
                .fromSeconds(Unit.HOURS.toSeconds(BigDecimal.ONE))
                .movePointRight(heading.zeros());
    }

    private @Nullable BigDecimal rate(Values.Place place) {
        BigDecimal rate = values.price(place);
        if (rate != null) {
            String header = table.header(place.column());
            if (!Heading.of(header).period().isEmpty() || header.matches("(?i).*(/|per) ?(pc|piece|unit|part|kg).*")) {
                return values.refuse(
                        place,
                        "Its heading is " + Names.quoted(header)
                                + ". Give the price of an hour of work, under the heading Outside rate.");
            }
        }
        return rate;
    }

    /** Unlike other shares it may pass 100%, so a bare 2 is a crew of two, while a bare 30 is 30%. */
    private @Nullable BigDecimal attendance(Values.Place place) {
        Amount amount = place.isEmpty() ? null : values.amount(place);
        if (amount == null) {
            return null;
        }
        BigDecimal value = amount.value();
        if (amount.percent()) {
            return value.movePointLeft(2);
        }
        if (!amount.isPlain()) {
            return values.refuse(place, "Enter a share of the run time, such as 30% or 200%.");
        }
        if (value.compareTo(BigDecimal.TEN) >= 0) {
            findings.notice(
                    table,
                    place.row(),
                    place.column(),
                    place.subject() + " is read as " + place.entry().text() + "%.");
            return value.movePointLeft(2);
        }
        return barePercentages && value.signum() > 0
                ? values.refuse(
                        place, "That could be a share or a percentage. Write it with a percent sign, such as 200%.")
                : value;
    }

    private Values.Place place(int row, Field field) {
        return new Values.Place(
                table, row, tables.column(TableId.RES, field), field.label() + " of " + table.text(row, 0));
    }
}
