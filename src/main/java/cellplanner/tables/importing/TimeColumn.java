package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of times or rates. What a number counts in comes from the entry itself, else from a column of units,
 * else from the user's answer, else from the heading.
 */
final class TimeColumn {
    /** A number with a measure after it, as in "20 pcs/h". */
    static final Pattern MEASURED = Pattern.compile("([-+]?[\\d.,]+) ?(\\p{L}.*[/ ].*)");

    private final SheetValues values;
    private final Remarks remarks;
    private final Grid grid;
    private final int column;
    private final Use use;
    private final Measure heading;
    private final List<UnitLinks.Link> links;
    private final Map<String, Measure> suffixes = new HashMap<>();
    private final BareUnit bare;

    /**
     * @param seconds for {@code pieces} pieces, or for a batch; negative for a correction
     * @param pieces null where neither the entry nor its row says
     * @param batch whether the row says that it is for a batch
     * @param whole whether it needs no base quantity: a rate, or an entry that names its own basis
     */
    record Time(BigDecimal seconds, @Nullable BigDecimal pieces, boolean batch, boolean whole) {
        static final Time ZERO = new Time(BigDecimal.ZERO, BigDecimal.ONE, false, true);
    }

    /** Gives the unit of a number for which neither its entry nor its row names one. */
    interface BareUnit {
        Unit of(int row, boolean clock, boolean othersHaveUnits);
    }

    TimeColumn(SheetValues values, int column, List<UnitLinks.Link> links, BareUnit bare) {
        this.values = values;
        this.column = column;
        this.links = links;
        this.bare = bare;
        remarks = values.remarks();
        grid = values.mapping().grid();
        use = values.mapping().uses().get(column);
        heading = use == Use.VISIT ? Measure.NONE : Measure.ofHeading(values.leaf(column));
    }

    int column() {
        return column;
    }

    Measure heading() {
        return heading;
    }

    /** Null when it is blank or cannot be read. */
    @Nullable
    Time read(int row) {
        Entry entry = grid.at(row, column);
        Amount amount = values.amount(row, column);
        Measure own = Measure.NONE;
        if (amount == null) {
            Matcher clock = SheetValues.CLOCK.matcher(entry.text());
            if (clock.matches() && use != Use.RATE) {
                return clock(row, clock);
            }
            Matcher measured = MEASURED.matcher(entry.text());
            if (!measured.matches()) {
                return null;
            }
            own = suffixes.computeIfAbsent(measured.group(2), Measure::ofEntry);
            boolean exact = measured.group(2).equals(RoutingSheet.PER_PIECE);
            amount = own.unit() == null || own.oddBasis() || !own.subject().isEmpty()
                    ? null
                    : values.amount(
                            row, column, Entry.of(exact ? Entry.Type.NUMBER : Entry.Type.TEXT, measured.group(1)));
        }
        if (amount == null || amount.percent() || !amount.currency().isEmpty()) {
            return null;
        }
        if (amount.value().signum() == 0) {
            return Time.ZERO;
        }
        return own.hasBasis()
                ? time(amount.value(), Objects.requireNonNull(own.unit()), own.rate(), own, true)
                : qualified(row, amount);
    }

    /** 6:19 is hours and minutes where the unit is hours, and otherwise minutes and seconds. */
    private @Nullable Time clock(int row, Matcher clock) {
        if (remarks.onSheet() && !values.leaf(column).contains(":")) {
            return null;
        }
        long sixtieths = Long.parseLong(clock.group(2)) * 60 + Long.parseLong(clock.group(3));
        long seconds = sixtieths == 0 || bare.of(row, true, false) != Unit.HOURS ? sixtieths : sixtieths * 60;
        return qualified(
                row,
                new Amount(BigDecimal.valueOf(clock.group(1).isEmpty() ? seconds : -seconds), false, Unit.SECONDS, ""));
    }

    private Time qualified(int row, Amount amount) {
        Unit unit = amount.unit();
        boolean rate = unit == null && (use == Use.RATE || (heading.rate() && use != Use.TIME));
        Measure basis = Measure.NONE;
        for (UnitLinks.Link link : links) {
            Measure said = said(row, link);
            if (said.unit() != null && unit == null && (link.own() || heading.unit() == null) && !isTwin(said, rate)) {
                unit = said.unit();
                rate = said.hasBasis() ? said.rate() : rate;
                basis = said.hasBasis() && (!basis.hasBasis() || said.rate() || said.batch()) ? said : basis;
                if (heading.unit() != null && (heading.unit() != unit || heading.rate() != rate)) {
                    remarks.notice(row, link.column(), "The time on this row is read in its own unit, %s.");
                }
            } else if (said.unit() == null && said.hasBasis() && !rate && !basis.batch()) {
                basis = said;
            }
        }
        if (unit == null) {
            Optional<UnitCodes> units = links.stream()
                    .map(UnitLinks.Link::codes)
                    .filter(UnitCodes::hasUnits)
                    .findFirst();
            Unit only = heading.unit() == null ? units.map(UnitCodes::onlyUnit).orElse(null) : null;
            unit = only != null ? only : bare.of(row, false, units.isPresent());
        }
        return time(amount.value(), unit, rate, rate && !basis.hasBasis() ? heading : basis, false);
    }

    /** Infor lists both hours per piece and pieces per hour. Its basis then only says which of the two was typed. */
    private boolean isTwin(Measure said, boolean rate) {
        return said.hasBasis()
                && said.rate() != rate
                && (use == Use.LABOUR
                        ? heading.hasBasis()
                        : values.mapping().has(Use.TIME) && values.mapping().has(Use.RATE));
    }

    private Measure said(int row, UnitLinks.Link link) {
        Measure said = link.codes().of(grid.at(row, link.column()));
        boolean needed = link.own() || heading.unit() == null;
        if (needed
                && !values.isEmpty(row, link.column())
                && (said == null || !said.oddUnit().isEmpty())) {
            remarks.problem(
                    row,
                    link.column(),
                    "%s is no unit that can be converted. Give the time in seconds, minutes or hours, or as pieces per hour.");
        }
        return said == null ? Measure.NONE : said;
    }

    private static Time time(BigDecimal value, Unit unit, boolean rate, Measure basis, boolean whole) {
        return rate
                ? new Time(
                        unit.toSeconds(basis.rate() && basis.pieces() != null ? basis.pieces() : BigDecimal.ONE)
                                .multiply(BigDecimal.valueOf(value.signum())),
                        value.abs(),
                        false,
                        true)
                : new Time(unit.toSeconds(value), basis.pieces(), basis.batch(), whole);
    }
}
