package cellplanner.tables.importing;

import cellplanner.tables.Lexicon;
import cellplanner.tables.Names;
import cellplanner.tables.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the columns of a list of skills, demands, capacities or prices. */
final class ListGuess {
    private final SheetSample sample;
    private final Use[] uses;

    private ListGuess(SheetSample sample, int width) {
        this.sample = sample;
        uses = new Use[width];
        Arrays.fill(uses, Use.NONE);
    }

    static List<Use> skills(SheetSample sample, int width) {
        ListGuess guess = new ListGuess(sample, width);
        if (!guess.take(Use.WORKER) && !guess.take(Use.MACHINE)) {
            guess.takeBareName(Use.WORKER);
        }
        // Beside a worker, a machine is something that they can run.
        int skill = sample.find(Use.SKILL_NAME, guess.taken());
        skill = skill >= 0 || !guess.has(Use.WORKER) ? skill : sample.find(Use.MACHINE, guess.taken());
        if (skill >= 0 && sample.holdsNames(skill)) {
            guess.uses[skill] = Use.SKILL_NAME;
        }
        Stream.of(Use.LEVEL, Use.CAPACITY, Use.COST).forEach(guess::take);
        guess.every(Use.STATUS, column -> true);
        return List.of(guess.uses);
    }

    static List<Use> values(SheetSample sample, int width) {
        ListGuess guess = new ListGuess(sample, width);
        int[] months = IntStream.range(0, width)
                .filter(column -> isMonth(sample, column))
                .toArray();
        boolean amounts = months.length > 1
                || Stream.of(Use.DEMAND, Use.BATCH_SIZE, Use.OUTSIDE_PRICE)
                        .anyMatch(use -> sample.find(use, Set.of()) >= 0);
        boolean resources = Stream.of(Use.MACHINE, Use.WORKER).anyMatch(use -> sample.find(use, Set.of()) >= 0);
        int part = sample.find(Use.PART, Set.of());
        boolean bare = part >= 0 && Vocabulary.has("name", sample.leaf(part));
        if (part >= 0 && (bare ? amounts && !resources : amounts || !resources)) {
            guess.uses[part] = Use.PART;
            if (!guess.take(Use.DEMAND) || isMonth(sample, List.of(guess.uses).indexOf(Use.DEMAND))) {
                Arrays.stream(months).forEach(column -> guess.uses[column] = Use.DEMAND);
            }
            Stream.of(Use.BATCH_SIZE, Use.OUTSIDE_PRICE).forEach(guess::take);
        } else {
            if (!guess.take(Use.MACHINE) && !guess.take(Use.WORKER)) {
                guess.takeBareName(Use.MACHINE);
            }
            Stream.of(Use.CAPACITY, Use.COST, Use.OWNED, Use.DEPARTMENT).forEach(guess::take);
            guess.every(Use.UNIT, column -> new UnitCodes(sample.leaf(column), sample.entries(column)).saysAnything());
        }
        guess.every(Use.STATUS, column -> !sample.holdsAmounts(column));
        return List.of(guess.uses);
    }

    /** "Jan", "Mar 2026", "2026-03" or a date, over numbers. */
    private static boolean isMonth(SheetSample sample, int column) {
        String header = sample.header(column);
        return sample.holdsNumbers(column)
                && (Lexicon.mentions("word.month-name", Names.words(header))
                        || header.matches("20\\d\\d[-/.]\\d\\d?([-/.]\\d\\d)?|\\d\\d?[-/.]20\\d\\d"));
    }

    private boolean take(Use use) {
        int column = sample.find(use, taken());
        if (column >= 0) {
            uses[column] = use;
        }
        return column >= 0;
    }

    private void takeBareName(Use use) {
        IntStream.range(0, uses.length)
                .filter(column -> Vocabulary.has("name", sample.leaf(column)))
                .findFirst()
                .ifPresent(column -> uses[column] = use);
    }

    private void every(Use use, IntPredicate fits) {
        IntStream.range(0, uses.length)
                .filter(column -> uses[column] == Use.NONE
                        && UseHeadings.rank(use, sample.leaf(column)) >= 0
                        && fits.test(column))
                .forEach(column -> uses[column] = use);
    }

    private boolean has(Use use) {
        return List.of(uses).contains(use);
    }

    private Set<Integer> taken() {
        return IntStream.range(0, uses.length)
                .filter(column -> uses[column] != Use.NONE)
                .boxed()
                .collect(Collectors.toSet());
    }
}
