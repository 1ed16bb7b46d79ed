package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of times on a sheet, and the questions about their units and about what a run time is for. */
final class TimeColumns {
    private final SheetValues values;
    private final Mapping mapping;
    private final Remarks remarks;
    private final UnitLinks links;
    private final Unit assumed;
    private final List<Measure> titles;
    private final Map<Integer, TimeColumn> columns = new HashMap<>();
    private final Map<List<Object>, Unit> bareUnits = new HashMap<>();
    private final Map<Integer, String> bases = new HashMap<>();

    /**
     * @param assumed the unit where nothing names one
     * @param titles the texts around the table
     */
    TimeColumns(SheetValues values, Unit assumed, List<String> titles) {
        this.values = values;
        this.assumed = assumed;
        this.titles = titles.stream().map(Measure::ofHeading).toList();
        mapping = values.mapping();
        remarks = values.remarks();
        links = new UnitLinks(values);
    }

    TimeColumn of(int column) {
        return columns.computeIfAbsent(
                column,
                key -> new TimeColumn(
                        values,
                        column,
                        links.of(column),
                        (row, clock, others) -> bareUnits.computeIfAbsent(
                                List.of(column, clock, others), unused -> bareUnit(row, column, clock, others))));
    }

    /** The column of the run time; -1 for none. */
    int run() {
        return Stream.of(Use.TIME, Use.RATE, Use.STEP_TIME, Use.LABOUR)
                .mapToInt(mapping::column)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether each time is the total of its row, as in a log. */
    boolean areTotals() {
        return run() >= 0 && per(run()).equals("row");
    }

    /** What the run times of a column are for where their rows do not say, as an answer to {@link Topic#TIME_PER}. */
    String per(int column) {
        String per = bases.get(column);
        if (per == null) {
            per = findPer(column);
            bases.put(column, per);
        }
        return per;
    }

    private String findPer(int column) {
        Measure heading = of(column).heading();
        Use use = mapping.uses().get(column);
        if (use == Use.RATE || use == Use.VISIT) {
            return "piece";
        }
        if (heading.batch() || (heading.pieces() != null && !heading.rate())) {
            String said = heading.batch()
                    ? "batch"
                    : Objects.requireNonNull(heading.pieces()).toPlainString();
            said = said.equals("1") ? "piece" : said;
            return use == Use.LABOUR && column != run() ? said : remarks.offer(Topic.TIME_PER, said);
        }
        if (use == Use.LABOUR && column != run()) {
            return per(run());
        }
        boolean logged = Lexicon.mentions("word.logged", heading.subject());
        boolean standard = !logged && Lexicon.mentions("word.run", heading.subject());
        boolean qualified = mapping.has(Use.BASE_QUANTITY)
                || links.of(column).stream().anyMatch(link -> link.codes().hasBases());
        boolean reported = mapping.has(Use.DONE);
        if (!qualified && ((logged && (reported || mapping.has(Use.ORDER))) || (reported && !standard))) {
            return remarks.offer(Topic.TIME_PER, "row");
        }
        String doubt = qualified
                ? null
                : doubtAboutBasis(
                        column,
                        logged || reported || (mapping.has(Use.ORDER) && (!standard || mapping.has(Use.WORKER))));
        return doubt == null
                ? remarks.offer(Topic.TIME_PER, "piece")
                : Objects.requireNonNullElse(remarks.ask(Topic.TIME_PER, mapping.headerRow(), column, doubt), "piece");
    }

    private @Nullable String doubtAboutBasis(int column, boolean likeLog) {
        if (likeLog) {
            return "%s could be the time for one piece, or for all the pieces of its row.";
        }
        if (of(column).heading().oddBasis()) {
            return "It is not clear how many pieces %s is for.";
        }
        if (titles.stream()
                .anyMatch(title -> title.pieces() != null
                        && !title.rate()
                        && title.pieces().compareTo(BigDecimal.ONE) > 0)) {
            return "A title speaks of times for many pieces, and %s does not say how many it is for.";
        }
        int batch = mapping.column(Use.BATCH_SIZE);
        boolean batched = batch >= 0
                && mapping.rows().anyMatch(row -> Mark.of(mapping.grid().at(row, batch)) == Mark.LEVEL);
        String subject = String.join(" ", of(column).heading().subject());
        return batched
                        && (Lexicon.has("time.maybe-batch", subject)
                                || Lexicon.has("time.maybe-batch", values.leaf(column)))
                ? "%s could be the time for one piece, or for a batch of the " + mapping.header(batch) + " beside it."
                : null;
    }

    private Unit bareUnit(int row, int column, boolean clock, boolean othersHaveUnits) {
        Use use = mapping.uses().get(column);
        Topic topic = switch (use) {
            case RATE -> Topic.RATE_UNIT;
            case SETUP, TEARDOWN -> Topic.SETUP_UNIT;
            case CAPACITY -> Topic.CAPACITY_UNIT;
            default -> use == Use.LABOUR && column != run() ? Topic.LABOUR_UNIT : Topic.TIME_UNIT;
        };
        Measure heading = of(column).heading();
        if (heading.unit() != null || use == Use.VISIT) {
            Unit stated = Objects.requireNonNullElse(heading.unit(), assumed);
            // Columns of one kind may name different units, and then no one answer fits.
            return remarks.isAnswered(topic) ? unit(remarks.offer(topic, "")) : offered(topic, stated);
        }
        String name = Names.quoted(mapping.header(column));
        if (!heading.oddUnit().isEmpty()) {
            remarks.problem(
                    mapping.headerRow(),
                    column,
                    name + " counts in \"" + heading.oddUnit()
                            + "\", which cannot be converted. Give it in seconds, minutes or hours.");
            return assumed;
        }
        String doubt = othersHaveUnits
                ? "This row names no unit for " + name + ", and the other rows differ."
                : clock && !areTotals() && use != Use.CAPACITY
                        ? "%s could be hours and minutes, or minutes and seconds."
                        : doubtAboutUnit(column, use, name);
        if (doubt != null) {
            return unit(Objects.requireNonNullElse(remarks.ask(topic, row, column, doubt), assumed.label()));
        }
        Unit guess = clock ? Unit.HOURS : remarks.onSheet() ? assumed : Unit.MINUTES;
        if (!remarks.onSheet() && !remarks.isAnswered(topic)) {
            remarks.notice(
                    topic.key(),
                    mapping.headerRow(),
                    column,
                    name + " names no unit, so it is read " + (clock ? "as hours and minutes." : "in minutes."));
        }
        return unit(remarks.offer(topic, guess.label()));
    }

    /** Null where minutes, or a workbook's own time unit, is a fair reading. */
    private @Nullable String doubtAboutUnit(int column, Use use, String name) {
        if (use == Use.RATE) {
            return name + " looks like a rate, and does not say whether it is per hour or per minute.";
        }
        if (use == Use.CAPACITY || Lexicon.has("time.needs-unit", values.leaf(column))) {
            return name + " names no unit.";
        }
        if (remarks.onSheet()) {
            return null;
        }
        if (titles.stream().anyMatch(title -> title.unit() != null && title.unit() != Unit.MINUTES)) {
            return name + " names no unit, and a title speaks of one other than minutes.";
        }
        if (values.leaf(column).matches(".*[(\\[].*") && !of(column).heading().hasBasis()) {
            return name + " names no unit that is known.";
        }
        boolean others = Stream.of(Use.TIME, Use.RATE, Use.SETUP, Use.LABOUR)
                .flatMapToInt(mapping::columns)
                .filter(other -> other != column)
                .anyMatch(other -> of(other).heading().unit() == null
                        ? !links.of(other).isEmpty()
                        : of(other).heading().unit() != Unit.MINUTES);
        return others ? name + " names no unit, and the other times are not all in minutes." : null;
    }

    private Unit offered(Topic topic, Unit stated) {
        remarks.offer(topic, stated.label());
        return stated;
    }

    static Unit unit(String answer) {
        return Unit.valueOf(answer.toUpperCase(Locale.ROOT));
    }
}
