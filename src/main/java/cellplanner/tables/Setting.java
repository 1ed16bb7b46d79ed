package cellplanner.tables;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that the Settings sheet may have. */
public enum Setting {
    CELLS("Cells", "", "How many cells to form.", "number of cells|no of cells|cell count|num cells"),
    MIN_PARTS("Min parts per cell", "1", "The fewest parts that a cell may make.", "min parts"),
    MAX_PARTS("Max parts per cell", "no limit", "The most parts that a cell may make.", "max parts"),
    MIN_MACHINES("Min machines per cell", "1", "The fewest machines in a cell, counting copies.", "min machines"),
    MAX_MACHINES("Max machines per cell", "no limit", "The most machines in a cell, counting copies.", "max machines"),
    MIN_WORKERS(
            "Min workers per cell",
            "1",
            "The fewest workers in a cell.",
            "min workers|min operators|min operators per cell"),
    MAX_WORKERS(
            "Max workers per cell",
            "no limit",
            "The most workers in a cell.",
            "max workers|max operators|max operators per cell"),
    MAX_UTILISATION(
            "Max utilisation",
            "100%",
            "The share of every capacity that a plan may use.",
            "max utilization|utilisation limit|utilization limit"),
    CAPACITY_RULE(
            "Capacity rule",
            "exact",
            "Exact (recommended): each hour of a machine is used once. Paper: the published rule, which can overload a machine that does several kinds of work.",
            "capacity check"),
    TIME_UNIT("Time unit", "minutes", "The unit of the parts' times.", "unit of time"),
    CAPACITY_UNIT("Capacity unit", "the time unit", "The unit of the capacities.", "unit of capacity"),
    MIN_SKILL_LEVEL(
            "Minimum skill level",
            "",
            "Where capabilities are levels, the lowest that counts.",
            "min skill level|min skill|min level|skill threshold"),
    CURRENCY("Currency", "", "The sign or code to show beside costs.", "currency symbol"),
    DECIMAL_MARK(
            "Decimal mark",
            "as the file shows",
            "Settles numbers that are stored as text, such as 1,250.",
            "decimal separator"),
    FORMAT("Format", "1", "The version of the workbook layout.", "format version"),
    TRIP_COST(
            "Trip cost",
            "parts visit no other cell",
            "The price of taking one batch to another cell and back.",
            "cost per trip|trip price"),
    HORIZON(
            "Horizon",
            "1",
            "The periods over which costs are compared, such as 3 for three years of annual demand.",
            "planning horizon"),
    BUDGET("Budget", "no limit", "The most that may be spent once, on machines and training.", "capital budget");

    private final String label;
    private final String standard;
    private final String help;
    private final String synonyms;

    Setting(String label, String standard, String help, String synonyms) {
        this.label = label;
        this.standard = standard;
        this.help = help;
        this.synonyms = Lexicon.extend(label + "|" + synonyms, "setting", name());
    }

    /** The setting that a text names, in any case or spacing. */
    public static @Nullable Setting named(String text) {
        String name = String.join(" ", Names.words(Heading.withoutBrackets(text).replace("/", " per ")))
                .replaceFirst("^(min|max)(imum)? (number of |no of )?", "$1 ");
        return Arrays.stream(values())
                .filter(setting -> Vocabulary.has(setting.synonyms, name))
                .findFirst()
                .orElse(null);
    }

    /** What to tell someone who gave a name that {@link #named} does not know. */
    public static String unknown(String text) {
        List<String> labels = Arrays.stream(values()).map(Setting::label).toList();
        String guess = Names.didYouMean(text, labels);
        return Names.quoted(text) + " is not a setting."
                + (guess.isEmpty() ? " The settings are " + Words.list(labels, labels.size()) + "." : guess);
    }

    public static Setting min(Kind kind) {
        return switch (kind) {
            case PART -> MIN_PARTS;
            case MACHINE -> MIN_MACHINES;
            case WORKER -> MIN_WORKERS;
        };
    }

    public static Setting max(Kind kind) {
        return switch (kind) {
            case PART -> MAX_PARTS;
            case MACHINE -> MAX_MACHINES;
            case WORKER -> MAX_WORKERS;
        };
    }

    public String label() {
        return label;
    }

    /** Whether it came with format 2. */
    public boolean isFormat2() {
        return compareTo(TRIP_COST) >= 0;
    }

    /** What holds when it is left blank, in words; empty where nothing does. */
    public String standard() {
        return standard;
    }

    /** One sentence on what it does. */
    public String help() {
        return help;
    }

    /** The values that it may have; empty for a number or free text. */
    public List<String> choices() {
        return switch (this) {
            case CAPACITY_RULE ->
                Arrays.stream(CapacityRule.values()).map(CapacityRule::label).toList();
            case TIME_UNIT, CAPACITY_UNIT ->
                Arrays.stream(Unit.values()).map(Unit::label).toList();
            case DECIMAL_MARK -> List.of("point", "comma");
            default -> List.of();
        };
    }
}
