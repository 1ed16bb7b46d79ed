package cellplanner.tables.importing;

import cellplanner.tables.Lexicon;
import cellplanner.tables.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells which columns of units belong to which column of times. */
final class UnitLinks {
    private static final Set<Use> TIMES =
            EnumSet.of(Use.TIME, Use.RATE, Use.SETUP, Use.TEARDOWN, Use.LABOUR, Use.CAPACITY);
    private static final Pattern SERIAL = Pattern.compile("(?i)[a-z]{3}(0\\d)");

    private final SheetValues values;
    private final List<Use> uses;
    private final Map<Integer, UnitCodes> codes = new LinkedHashMap<>();

    /** @param own whether it is for this time alone, and so overrules the heading */
    record Link(int column, UnitCodes codes, boolean own) {}

    UnitLinks(SheetValues values) {
        this.values = values;
        Mapping mapping = values.mapping();
        uses = mapping.uses();
        mapping.columns(Use.UNIT)
                .forEach(column -> codes.put(
                        column,
                        new UnitCodes(
                                values.leaf(column),
                                mapping.rows().mapToObj(row -> mapping.grid().at(row, column)))));
    }

    List<Link> of(int time) {
        Use use = uses.get(time);
        boolean setup = use == Use.SETUP || use == Use.TEARDOWN;
        List<Link> links = new ArrayList<>();
        codes.forEach((column, meaning) -> {
            int owner = owner(column);
            boolean alone = codes.values().stream().filter(UnitCodes::hasUnits).count() <= 1;
            boolean shared = (alone || !meaning.hasUnits()) && namedFor(column) < 0;
            if ((owner == time || shared) && !(setup && meaning.hasBases() && namedFor(column) != time)) {
                // A basis such as HP is about the run time wherever its column stands.
                links.add(new Link(column, meaning, owner == time || (meaning.hasBases() && use != Use.LABOUR)));
            }
        });
        return links;
    }

    /** The time that it is named after, or else the one that it follows. Where every unit comes first, the next one. */
    private int owner(int column) {
        if (namedFor(column) >= 0) {
            return namedFor(column);
        }
        int last = IntStream.range(0, uses.size())
                .filter(each -> TIMES.contains(uses.get(each)))
                .max()
                .orElse(-1);
        boolean leading = codes.keySet().stream().allMatch(each -> each < last && TIMES.contains(uses.get(each + 1)))
                && codes.keySet().stream().limit(1).noneMatch(each -> each > 0 && TIMES.contains(uses.get(each - 1)));
        int at = column;
        do {
            at += leading ? 1 : -1;
        } while (at >= 0 && at < uses.size() && uses.get(at) == Use.UNIT);
        // A single column of units is for the time that needs one, and not for a neighbour whose heading has its own.
        int[] bare = IntStream.range(0, uses.size())
                .filter(each -> TIMES.contains(uses.get(each))
                        && Measure.ofHeading(values.leaf(each)).unit() == null)
                .toArray();
        return codes.size() == 1 && bare.length > 0 && Arrays.binarySearch(bare, at) < 0 ? bare[0] : at;
    }

    /** The column that a heading such as "Setup unit" or SAP's VGE02 speaks of; itself if that is no mapped time; -1 for none. */
    private int namedFor(int column) {
        Matcher serial = SERIAL.matcher(values.leaf(column));
        if (serial.matches()) {
            return IntStream.range(0, uses.size())
                    .filter(other -> TIMES.contains(uses.get(other))
                            && values.leaf(other).endsWith(serial.group(1)))
                    .findFirst()
                    .orElse(column);
        }
        List<String> words = Names.words(values.leaf(column));
        Use use = Lexicon.mentions("word.teardown", words)
                ? Use.TEARDOWN
                : Lexicon.mentions("word.setup", words)
                        ? Use.SETUP
                        : Lexicon.mentions("word.labour", words)
                                ? Use.LABOUR
                                : Lexicon.mentions("word.machine", words) ? Use.TIME : Use.NONE;
        if (use == Use.NONE) {
            boolean run = Lexicon.mentions("word.run", words)
                    && !codes.getOrDefault(column, UnitCodes.EMPTY).hasBases();
            return run
                    ? Math.max(uses.indexOf(Use.TIME), uses.indexOf(Use.RATE))
                    : Lexicon.mentions("word.waiting", words) ? column : -1;
        }
        return uses.contains(use) ? uses.indexOf(use) : column;
    }
}
