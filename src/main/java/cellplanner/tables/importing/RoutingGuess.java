package cellplanner.tables.importing;

import cellplanner.tables.Entry;
import cellplanner.tables.Heading;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import cellplanner.tables.Vocabulary;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the columns of a routing table or a log by their headings and by what they hold. */
final class RoutingGuess {
    static final Pattern STEP_NUMBER =
            Pattern.compile("(?i)(?:(?:opn?|opr|step|seq|ag|afo)[ .-]?)?(\\d{1,9}(?:\\.\\d+)?)");

    private static final int UNLIKELY = 1000;
    private static final int LARGEST_CREW = 20;
    private static final int MOST_CODES = 12;

    private final SheetSample sample;
    private final Use[] uses;

    private RoutingGuess(SheetSample sample, int width) {
        this.sample = sample;
        uses = new Use[width];
        Arrays.fill(uses, Use.NONE);
    }

    /** @param settled the columns that are known already */
    static List<Use> of(SheetSample sample, int width, Map<Use, Integer> settled) {
        RoutingGuess guess = new RoutingGuess(sample, width);
        settled.forEach((use, column) -> guess.uses[column] = use);
        guess.names();
        guess.amounts();
        guess.times();
        guess.byEntries();
        return List.of(guess.uses);
    }

    private void names() {
        choose(Use.PART, column -> true);
        free().filter(this::ordersSteps)
                .limit(column(Use.STEP_NUMBER) < 0 ? 1 : 0)
                .forEach(column -> uses[column] = Use.STEP_NUMBER);
        choose(Use.ORDER, column -> true);
        choose(Use.OUTSIDE, this::marksOutsideWork);
        stepNumber();
        choose(Use.OPERATION, column -> !holdsSteps(column) && !describesPart(column));
        choose(Use.MACHINE, column -> sample.holdsNames(column) || !isMachineTime(column));
        if (column(Use.MACHINE) < 0) {
            // Numbers are codes of operations here, as the steps have a column of their own or the heading says so.
            choose(Use.OPERATION, column -> !describesPart(column));
        }
        choose(Use.CREW, this::countsPeople);
        choose(Use.WORKER, column -> true);
        choose(
                Use.SETUP_MARK,
                column -> sample.entries(column).anyMatch(entry -> entry.isWord() || Mark.of(entry) != Mark.UNKNOWN)
                        && sample.entries(column).noneMatch(entry -> Mark.of(entry) == Mark.LEVEL));
        every(
                Use.STATUS,
                column -> !sample.holdsAmounts(column)
                        || Stream.of("any", "from", "until")
                                .anyMatch(list -> Lexicon.has("status." + list, sample.leaf(column))));
        every(Use.ROUTING, column -> !sample.variesWithinPart(column, column(Use.PART)) || !isProcessGroup(column));
    }

    private void amounts() {
        choose(Use.BASE_QUANTITY, sample::holdsNumbers);
        choose(
                Use.BATCH_SIZE,
                column -> sample.holdsNumbers(column)
                        && !(Lexicon.has("batch.bare", sample.leaf(column))
                                && sample.variesWithinPart(column, column(Use.PART))));
        choose(Use.DONE, sample::holdsNumbers);
        IntPredicate demand = column -> TimeHeading.of(sample.leaf(column)) == null
                && !Names.key(sample.leaf(column)).endsWith("per");
        // Beside orders, the order's quantity counts rather than the part's yearly demand.
        choose(
                Use.DEMAND,
                demand.and(column -> column(Use.ORDER) < 0
                        || Heading.of(sample.leaf(column)).period().isEmpty()));
        choose(Use.DEMAND, demand);
        choose(Use.ATTENDANCE, sample::holdsNumbers);
        choose(Use.OUTSIDE_RATE, sample::holdsNumbers);
    }

    private void times() {
        every(Use.UNIT, this::holdsUnits);

        for (Use use : List.of(Use.SETUP, Use.TEARDOWN, Use.LABOUR)) {
            choose(use, column -> !sample.holdsNames(column));
        }
        choose(Use.TIME, column -> !isStrange(column) && !sample.holdsNames(column));
        free().filter(column -> column(Use.TIME) < 0 && isMachineTime(column) && !sample.holdsNames(column))
                .findFirst()
                .ifPresent(column -> uses[column] = Use.TIME);
        choose(
                Use.RATE,
                column -> !sample.holdsNames(column)
                        && (column(Use.TIME) < 0
                                || sample.isIdle(column(Use.TIME))
                                || TimeHeading.countsPieces(sample.leaf(column))));
        if (!Use.anyTime(List.of(uses))) {
            choose(Use.TIME, column -> true);
        }
    }

    /** Some entries show what their column is, under a heading such as "Type" or one that is not known at all. */
    private void byEntries() {
        for (int column : free().filter(each -> !sample.leaf(each).isEmpty() && sample.holdsNames(each))
                .toArray()) {
            List<String> texts = sample.all(column)
                    .map(Entry::text)
                    .distinct()
                    .limit(MOST_CODES + 1)
                    .toList();
            if (texts.size() > MOST_CODES) {
                continue;
            }
            if (new UnitCodes("", sample.all(column)).areUnmistakable()) {
                uses[column] = Use.UNIT;
            } else if (column(Use.OUTSIDE) < 0 && isKind(column) && anyIn("outside", texts)) {
                uses[column] = Use.OUTSIDE;
            } else if (anyIn("status.inactive", texts) && anyIn("status.active", texts)) {
                uses[column] = Use.STATUS;
            } else if (anyIn("status.default", texts) && anyIn("word.alternative", texts)) {
                uses[column] = Use.ROUTING;
            } else if (column(Use.SETUP_MARK) < 0
                    && column(Use.SETUP) < 0
                    && anyIn("word.setup", texts)
                    && anyIn("word.run", texts)) {
                uses[column] = Use.SETUP_MARK;
            }
        }
        // Where a negative row takes a booking back, the booking itself must stay.
        free().filter(column -> Lexicon.has("status.reversed", sample.leaf(column)))
                .filter(unused -> Stream.of(Use.TIME, Use.LABOUR).noneMatch(use -> sample.holdsNegatives(column(use))))
                .forEach(column -> uses[column] = Use.STATUS);
    }

    /** A description may say "External" of a thread, and a customer may be one. */
    private boolean isKind(int column) {
        return !Vocabulary.isNote(sample.leaf(column))
                || Lexicon.mentions("word.code", Names.words(sample.leaf(column)));
    }

    private static boolean anyIn(String list, List<String> texts) {
        return texts.stream().anyMatch(text -> Lexicon.has(list, text));
    }

    /** "Operation" over 10, 20, 30 is a step. SAP's "Sequence" is the same on every row of a routing, and gives way. */
    private void stepNumber() {
        best(Use.STEP_NUMBER, column -> {
            String leaf = sample.leaf(column);
            int rank = UseHeadings.rank(Use.STEP_NUMBER, leaf);
            if (rank < 0
                    && UseHeadings.rank(Use.OPERATION, leaf) >= 0
                    && !Lexicon.mentions("word.code", Names.words(leaf))) {
                rank = UNLIKELY - 1;
            }
            boolean blank = sample.entries(column).findAny().isEmpty();
            return rank < 0 || !(holdsSteps(column) || (blank && UseHeadings.rank(Use.OPERATION, leaf) < 0))
                    ? -1
                    : rank + (sample.variesWithinPart(column, column(Use.PART)) ? 0 : UNLIKELY);
        });
    }

    /** "Order" may also be the order of the steps. Then it holds small numbers that each part has once. */
    private boolean ordersSteps(int column) {
        int part = column(Use.PART);
        int operation = Math.max(sample.find(Use.OPERATION, Set.of(column)), sample.find(Use.MACHINE, Set.of(column)));
        return Lexicon.has("order.bare", sample.leaf(column))
                && sample.entries(column).allMatch(entry -> entry.text().matches("0*\\d{1,3}"))
                && sample.variesWithinPart(column, part)
                && !sample.repeatsWithinPart(column, part)
                && (sample.entries(column).distinct().count()
                                < sample.entries(column).count()
                        || (!sample.repeatsWithinPart(operation, part)
                                && !sample.variesWithinPart(sample.find(Use.DEMAND, Set.of()), part)));
    }

    private boolean holdsSteps(int column) {
        return sample.mostly(column, entry -> STEP_NUMBER.matcher(entry.text()).matches());
    }

    /** A bare "Description" that is the same on all the rows of a part is the part's. */
    private boolean describesPart(int column) {
        return (Vocabulary.isNote(sample.leaf(column)) || Lexicon.has("operation.bare", sample.leaf(column)))
                && (sample.repeats(column(Use.PART))
                        ? !sample.variesWithinPart(column, column(Use.PART))
                        : sample.find(Use.MACHINE, Set.of()) >= 0
                                || Math.max(sample.find(Use.TIME, Set.of()), sample.find(Use.RATE, Set.of())) < 0);
    }

    /** "Group" or "Route" may also sort the operations of one routing, and then no operation stands in two of them. */
    private boolean isProcessGroup(int column) {
        int operation = column(Use.STEP_NUMBER) >= 0
                ? column(Use.STEP_NUMBER)
                : Math.max(column(Use.OPERATION), column(Use.MACHINE));
        return Lexicon.has("routing.bare", sample.leaf(column))
                && !sample.repeatsWithinPart(operation, column(Use.PART));
    }

    /** SAP heads its standard values Setup, Machine and Labor, beside the work centre. */
    private boolean isMachineTime(int column) {
        return Lexicon.has("kind.machine", sample.leaf(column))
                && sample.holdsNumbers(column)
                && IntStream.range(0, uses.length)
                        .noneMatch(other -> UseHeadings.rank(Use.TIME, sample.leaf(other)) >= 0
                                && !sample.holdsNames(other)
                                && !isStrange(other))
                && IntStream.range(0, uses.length)
                        .anyMatch(other -> other != column
                                && Stream.of(Use.MACHINE, Use.SETUP, Use.LABOUR)
                                        .anyMatch(use -> UseHeadings.rank(use, sample.leaf(other)) >= 0));
    }

    private boolean isStrange(int column) {
        return UseHeadings.rank(Use.TIME, sample.leaf(column)) == TimeHeading.STRANGE;
    }

    /** "Operators" over small numbers, but not "Operator" over badge numbers. */
    private boolean countsPeople(int column) {
        String leaf = sample.leaf(column);
        return (UseHeadings.rank(Use.WORKER, leaf) < 0 || Lexicon.mentions("use.crew", Names.words(leaf)))
                && sample.holdsNumbers(column)
                && sample.entries(column)
                        .map(entry -> Numbers.parse(entry, Notation.COMMA))
                        .allMatch(amount -> amount == null || amount.value().intValue() <= LARGEST_CREW);
    }

    /** "Operation type" holds either "Subcontract" or the names of operations. */
    private boolean marksOutsideWork(int column) {
        return UseHeadings.rank(Use.OPERATION, sample.leaf(column)) < 0
                || free().anyMatch(other -> other != column
                        && UseHeadings.rank(Use.OPERATION, sample.leaf(other)) >= 0
                        && !holdsSteps(other));
    }

    /** A "Unit" that says only PC or KG belongs to a quantity. One that is named after a time counts whatever it says. */
    private boolean holdsUnits(int column) {
        String leaf = sample.leaf(column);
        List<String> words = Names.words(leaf);
        boolean named = Lexicon.has("heading.format", leaf) || Lexicon.mentions("word.time", words);

        return !sample.holdsNumbers(column)
                && (new UnitCodes(leaf, sample.all(column)).saysAnything() || (named && sample.holdsNames(column)));
    }

    private void choose(Use use, IntPredicate fits) {
        best(use, column -> {
            int rank = UseHeadings.rank(use, sample.leaf(column));
            if (rank < 0 || !fits.test(column)) {
                return -1;
            }
            boolean unnamed = use == Use.MACHINE && !sample.holdsNames(column);
            return rank + (unnamed ? UNLIKELY : 0) + (sample.isIdle(column) ? 2 * UNLIKELY : 0);
        });
    }

    private void best(Use use, IntUnaryOperator rank) {
        if (column(use) < 0) {
            free().boxed()
                    .filter(column -> rank.applyAsInt(column) >= 0)
                    .min(Comparator.comparingInt(rank::applyAsInt))
                    .ifPresent(column -> uses[column] = use);
        }
    }

    private void every(Use use, IntPredicate fits) {
        free().filter(column -> UseHeadings.rank(use, sample.leaf(column)) >= 0 && fits.test(column))
                .forEach(column -> uses[column] = use);
    }

    private IntStream free() {
        return IntStream.range(0, uses.length).filter(column -> uses[column] == Use.NONE);
    }

    private int column(Use use) {
        return Arrays.asList(uses).indexOf(use);
    }
}
