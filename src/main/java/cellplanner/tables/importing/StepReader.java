package cellplanner.tables.importing;

import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Reads the times of one row: run, setup and labour, for one piece and one batch, or for the whole row in a log. */
final class StepReader {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final SheetValues values;
    private final Mapping mapping;
    private final Grid grid;
    private final Remarks remarks;
    private final TimeColumns times;
    private final Unreadable unreadable;
    private final List<Integer> extras;
    private final Map<Entry, Boolean> setupMarks = new HashMap<>();

    /** Is told of a time that is no number, or is negative outside a log. */
    interface Unreadable {
        void at(Line line, int column);
    }

    /** A run time in seconds, of which the part that is for each batch is a setup. */
    private record Run(BigDecimal perPiece, BigDecimal perBatch) {
        static final Run NONE = new Run(BigDecimal.ZERO, BigDecimal.ZERO);

        boolean isZero() {
            return perPiece.signum() == 0 && perBatch.signum() == 0;
        }

        Run plus(Run other) {
            return new Run(perPiece.add(other.perPiece), perBatch.add(other.perBatch));
        }
    }

    StepReader(SheetValues values, TimeColumns times, Unreadable unreadable) {
        this.values = values;
        this.times = times;
        this.unreadable = unreadable;
        mapping = values.mapping();
        grid = mapping.grid();
        remarks = values.remarks();
        extras = mapping.shape() == Shape.LONG ? ColumnDoubts.timesToAdd(values, times.run()) : List.of();
    }

    /** A row of a routing table. Without a column of times, each step takes the given time. */
    Step read(Line line, @Nullable BigDecimal batchSize, BigDecimal untimed) {
        Run run = times.run() < 0 ? new Run(untimed, BigDecimal.ZERO) : run(line, mapping.column(Use.TIME), batchSize);
        run = run.isZero() ? run(line, mapping.column(Use.RATE), batchSize) : run;
        for (int column : extras) {
            run = run.plus(run(line, column, batchSize));
        }
        int labourColumn = mapping.column(Use.LABOUR);
        Run labour = run(line, labourColumn, batchSize);
        BigDecimal share = share(line.row());
        BigDecimal attended;
        if (run.isZero() && !labour.isZero()) {
            run = labourAlone(line, labour, share);
            attended = share == null ? null : run.perPiece().multiply(share);
        } else if (!values.isEmpty(line.row(), labourColumn)) {
            attended = labour.perPiece();
        } else {
            attended = share == null ? null : run.perPiece().multiply(share);
        }
        BigDecimal setup = sum(setup(line, mapping.column(Use.SETUP)), setup(line, mapping.column(Use.TEARDOWN)));
        if (isSetupRow(line.row())) {
            run = new Run(BigDecimal.ZERO, run.perPiece().add(run.perBatch()));
            attended = null;
        }
        return new Step(
                line.row(),
                line.operation(),
                number(line.row()),
                run.perPiece(),
                run.perBatch().signum() == 0 ? setup : sum(setup, run.perBatch()),
                attended);
    }

    /** A step with columns of its own, as in a matrix. A column of -1 is one that it does not have. */
    Step read(Line line, @Nullable BigDecimal batchSize, BigDecimal untimed, int timeColumn, int setupColumn) {
        Run run = timeColumn < 0 ? new Run(untimed, BigDecimal.ZERO) : run(line, timeColumn, batchSize);
        BigDecimal setup = setup(line, setupColumn);
        return new Step(
                line.row(),
                line.operation(),
                null,
                run.perPiece(),
                run.perBatch().signum() == 0 ? setup : sum(setup, run.perBatch()),
                null);
    }

    /** Work by hand occupies its work centre too. */
    private Run labourAlone(Line line, Run labour, @Nullable BigDecimal crew) {
        int column = mapping.column(Use.LABOUR);
        if (times.run() != column) {
            remarks.notice(
                    line.row(), column, "This row has no machine time, so its labour time is taken as its run time.");
        }
        boolean divided = mapping.has(Use.CREW)
                && crew != null
                && crew.compareTo(BigDecimal.ONE) > 0
                && "crew"
                        .equals(remarks.ask(
                                Topic.LABOUR_PER,
                                line.row(),
                                column,
                                "The labour time %s could be that of each worker, or the sum for the whole crew."));
        return divided && crew != null
                ? new Run(Orders.divided(labour.perPiece(), crew), Orders.divided(labour.perBatch(), crew))
                : labour;
    }

    private Run run(Line line, int column, @Nullable BigDecimal batchSize) {
        TimeColumn.Time time = time(line, column);
        if (time == null || time.seconds().signum() == 0) {
            return Run.NONE;
        }
        if (time.batch()) {
            return new Run(BigDecimal.ZERO, time.seconds());
        }
        BigDecimal pieces = isSetupRow(line.row()) ? BigDecimal.ONE : pieces(line, column, time, batchSize);
        return pieces == null
                ? new Run(BigDecimal.ZERO, time.seconds())
                : new Run(Orders.divided(time.seconds(), pieces), BigDecimal.ZERO);
    }

    /** How many pieces a run time is for; null for a batch of unknown size. */
    private @Nullable BigDecimal pieces(Line line, int column, TimeColumn.Time time, @Nullable BigDecimal batchSize) {
        String per = times.per(column);
        int baseColumn = mapping.column(Use.BASE_QUANTITY);
        BigDecimal base = values.optional(line.source(grid, baseColumn), baseColumn);
        base = base != null && base.signum() > 0 ? base : null;
        if (time.pieces() != null
                && (base == null || time.whole() || time.pieces().compareTo(BigDecimal.ONE) != 0)) {
            return time.pieces();
        }
        if (per.equals("batch")) {
            BigDecimal own = values.number(line.row(), mapping.column(Use.BATCH_SIZE));
            return own != null && own.signum() > 0 ? own : batchSize != null ? batchSize : base;
        }
        BigDecimal stated = Topic.number(per);
        if (base != null && !per.equals("row") && (stated == null || stated.compareTo(base) != 0)) {
            if (stated != null || (times.of(column).heading().namesOnePiece() && base.compareTo(BigDecimal.ONE) != 0)) {
                remarks.problem(
                        line.source(grid, baseColumn),
                        baseColumn,
                        "The base quantity is %s, but " + Names.quoted(mapping.header(column))
                                + " is for another number of pieces. Leave the base quantity out if the time does not go by it.");
            }
            return base;
        }
        return stated == null ? BigDecimal.ONE : stated;
    }

    private @Nullable BigDecimal setup(Line line, int column) {
        TimeColumn.Time time = time(line, column);
        if (time != null && times.of(column).heading().pieces() != null) {
            remarks.problem(
                    mapping.headerRow(),
                    column,
                    "%s is not for a batch, as a setup is. Add it to the run time, or leave it out.");
        }
        return time == null ? null : time.seconds();
    }

    private TimeColumn.@Nullable Time time(Line line, int column) {
        if (column < 0 || values.isEmpty(line.row(), column)) {
            return null;
        }
        TimeColumn.Time time = times.of(column).read(line.row());
        if (time == null || (time.seconds().signum() < 0 && !times.areTotals() && !mapping.has(Use.ORDER))) {
            unreadable.at(line, column);
            return null;
        }
        return time;
    }

    /** Workers for each machine: the crew size times the attendance. Null where the row gives neither. */
    private @Nullable BigDecimal share(int row) {
        BigDecimal crew = values.optional(row, mapping.column(Use.CREW));
        int column = mapping.column(Use.ATTENDANCE);
        Amount amount = values.amount(row, column);
        if (amount == null || amount.value().signum() < 0) {
            values.optional(row, column);
            return crew;
        }
        boolean percent = amount.percent()
                || mapping.header(column).contains("%")
                || amount.value().compareTo(BigDecimal.TEN) >= 0;
        return (percent ? Orders.divided(amount.value(), HUNDRED) : amount.value())
                .multiply(crew == null ? BigDecimal.ONE : crew);
    }

    private boolean isSetupRow(int row) {
        int column = mapping.column(Use.SETUP_MARK);
        return column >= 0
                && setupMarks.computeIfAbsent(grid.at(row, column), entry -> {
                    boolean flag = Lexicon.has("time.fixed", values.leaf(column))
                            || Lexicon.mentions("word.setup", Names.words(values.leaf(column)));
                    boolean setup = (flag && Mark.of(entry) == Mark.YES)
                            || Lexicon.has("code.setup", entry.text())
                            || Lexicon.mentions("word.setup", Names.words(entry.text()));
                    if (setup) {
                        remarks.notice(
                                row,
                                column,
                                "Where " + mapping.header(column)
                                        + " is %s, the time is read as a setup. Other rows are run time.");
                    }
                    return setup;
                });
    }

    private @Nullable BigDecimal number(int row) {
        int column = mapping.column(Use.STEP_NUMBER);
        Matcher step = RoutingGuess.STEP_NUMBER.matcher(grid.at(row, column).text());
        if (step.matches()) {
            return new BigDecimal(step.group(1));
        }
        BigDecimal number = values.number(row, column);
        if (number == null && !grid.at(row, column).isBlank() && remarks.onSheet()) {
            remarks.problem(row, column, "The step %s is not a number. Enter one, such as 10.");
        }
        return number;
    }

    private static @Nullable BigDecimal sum(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null ? other : other == null ? one : one.add(other);
    }
}
