package cellplanner.tables.importing;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file can leave open. Each has a list of answers, and some also take a number. */
public enum Topic {
    TIME_UNIT("Times are in", Topic.UNITS, "", Topic.UNIT_FIX),
    RATE_UNIT(
            "Rates are pieces",
            "seconds=per second|minutes=per minute|hours=per hour",
            "",
            "Say so in the heading, as in Rate (pcs/h)."),
    SETUP_UNIT("Setups are in", Topic.UNITS, "", Topic.UNIT_FIX),
    LABOUR_UNIT("Labour times are in", Topic.UNITS, "", Topic.UNIT_FIX),
    CAPACITY_UNIT("Capacities are in", Topic.UNITS, "", Topic.UNIT_FIX),
    TIME_PER(
            "Each time is for",
            "piece=one piece|100=100 pieces|1000=1,000 pieces|batch=one batch|row=the whole row",
            "pieces",
            "Say so in the heading, as in Time per piece, Time per 100, Time per batch or Total time."),
    BATCH_SIZE(
            "Missing batch sizes",
            "later=I will enter them in Parts|demand=one batch for all the demand|ignore=leave those setups out",
            "pieces",
            ""),
    QUANTITY(
            "The quantity is",
            "demand=the demand|base=what the times are for|ignore=neither",
            "",
            "Head the column Demand or Base quantity."),
    ROUTINGS(
            "Of several routings",
            "first=the first counts|last=the last counts|all=add them all up",
            "",
            "Remove the rows that do not count, or add a Status column that says Obsolete beside them. If every row counts, head this column Notes."),
    REPEATS("Of a repeated step", "first=the first row counts|add=add the rows up", "", ""),
    DEMANDS("Of differing demands", "largest=the largest counts|first=the first counts", "", "Make them the same."),
    DUPLICATES("Of rows with one name", "sum=add them up|largest=the largest counts|last=the last counts", "", ""),
    NO_TIME(
            "Operations with no time",
            "skip=leave them out|keep=keep them, with next to no work",
            "minutes a piece",
            ""),
    BLANK_TIMES("A blank run time", "zero=means that there is only a setup", "", ""),
    OTHER_TIMES(
            "Other times",
            "ignore=leave them out|add=add them to the run time",
            "",
            "Remove one of them, or give it a heading that names no time."),
    OTHER_COLUMNS("Other numbers", "ignore=leave them out", "", ""),
    LABOUR_PER(
            "Labour time is for",
            "worker=each worker|crew=the whole crew",
            "",
            "Add a Machine time column, or head this one Run time."),
    ROW_ORDER("The rows are", "steps=in the order of the steps|unknown=in no known order", "", ""),
    MIN_LEVEL("Lowest level that counts", "any=any level above 0", "or higher", ""),
    PERIODS("The plant's demand covers", "1=one such period", "such periods", "");

    private static final String UNITS = "seconds=seconds|minutes=minutes|hours=hours";
    private static final String UNIT_FIX = "Put the unit in the heading, as in Time (min), or on every row.";

    private final String label;
    private final String choices;
    private final String numberLabel;
    private final String sheetFix;

    Topic(String label, String choices, String numberLabel, String sheetFix) {
        this.label = label;
        this.choices = choices;
        this.numberLabel = numberLabel;
        this.sheetFix = sheetFix;
    }

    /** To stand before its answer. */
    public String label() {
        return label;
    }

    /** As the command line and JSON have it: "time-unit". */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Each answer with its wording. */
    public Map<String, String> choices() {
        Map<String, String> all = new LinkedHashMap<>();
        Pattern.compile("\\|")
                .splitAsStream(choices)
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> all.put(pair[0], pair[1]));
        return all;
    }

    /** What follows an answer that is a number; empty where a number is no answer. */
    public String numberLabel() {
        return numberLabel;
    }

    public boolean accepts(String answer) {
        return choices().containsKey(answer) || (!numberLabel.isEmpty() && number(answer) != null);
    }

    /** Null for an answer that is no number above zero. */
    static @Nullable BigDecimal number(@Nullable String answer) {
        BigDecimal number = answer != null && answer.matches("\\d{1,9}(\\.\\d{1,9})?") ? new BigDecimal(answer) : null;
        return number == null || number.signum() == 0 ? null : number;
    }

    /** How to answer on a Routings sheet, where nobody can be asked. */
    String sheetFix() {
        return sheetFix;
    }
}
