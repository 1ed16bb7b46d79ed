package cellplanner.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Tells format 1 from format 2. Format 1 kept a column such as Setup or Length as a note, whatever it held. So in a
 * workbook that may be that old, a column of format 2 counts if it can be used, and stays a note if it cannot.
 */
public final class WorkbookFormat {
    static final int LATEST = 2;

    private WorkbookFormat() {}

    /** @param hasNotes whether a column of format 2 could not be used */
    record Lenient(Reading reading, boolean hasNotes) {}

    /** The tables to save: in format 2 if they use one of its inputs, and otherwise in format 1. */
    public static Tables stamped(Tables tables) {
        if (!usesFormat2(tables)) {
            return stated(tables) == LATEST ? Edits.set(tables, Setting.FORMAT, "1") : tables;
        }
        // Format 2 would turn a column that stayed a note into a problem, and saving must not change what is read.
        return isStrict(tables) || !read(tables).hasNotes() ? declared(tables) : tables;
    }

    /** Whether the tables cannot be a workbook that solved in format 1, so that every bad value is a problem. */
    static boolean isStrict(Tables tables) {
        return stated(tables) >= LATEST
                || Arrays.stream(Setting.values()).anyMatch(setting -> setting.isFormat2() && tables.row(setting) >= 0)
                || (tables.stored(TableId.RES).isEmpty()
                        && entries(tables, TableId.PARTS).anyMatch(Entry::isNumeric));
    }

    /** Tables in which every bad value is a problem. */
    static Tables strict(Tables tables) {
        return isStrict(tables) ? tables : declared(tables);
    }

    /** Whether a column is sure to be more than a note. */
    static boolean holdsData(Tables tables, TableId id, int column) {
        Field field = tables.field(id, column);
        return tables.role(id, column) != Role.TEXT && (field == null || !field.isFormat2() || isStrict(tables));
    }

    static Lenient read(Tables tables) {
        Reading reading = Reading.asGiven(tables);
        if (reading.problems().isEmpty() || isStrict(tables)) {
            return new Lenient(reading, false);
        }
        Map<Slot, Problem> unusable = new LinkedHashMap<>();
        // One column can take another with it: without its Batch size, a Setup cannot be used.
        while (addUnusable(tables, reading, unusable)) {
            reading = Reading.asGiven(tables.withNotes(unusable.keySet()));
        }
        List<Problem> notices = new ArrayList<>();
        unusable.forEach((slot, why) -> notices.add(new Problem(
                why.table(),
                why.row(),
                why.column(),
                why.sheet(),
                why.cell(),
                "The column %s is kept as a note and not used. %s"
                        .formatted(Names.quoted(tables.stored(slot.table()).header(slot.column())), why.message()))));
        notices.addAll(reading.notices());
        return new Lenient(new Reading(reading.draft(), reading.problems(), notices), !unusable.isEmpty());
    }

    private static boolean addUnusable(Tables tables, Reading reading, Map<Slot, Problem> unusable) {
        int known = unusable.size();
        for (Problem problem : reading.problems()) {
            TableId id = problem.table();
            if (id != null && problem.column() >= 0 && isFormat2(tables, id, problem.column())) {
                unusable.putIfAbsent(new Slot(id, problem.column()), problem);
            }
        }
        return unusable.size() > known;
    }

    private static boolean isFormat2(Tables tables, TableId id, int column) {
        Field field = tables.field(id, column);
        return field != null
                ? field.isFormat2()
                : id == TableId.ROUTINGS
                        && RoutingsReader.BORROWED.stream()
                                .anyMatch(each -> tables.schema().routings().column(each) == column);
    }

    private static boolean usesFormat2(Tables tables) {
        return Arrays.stream(Setting.values())
                        .anyMatch(setting ->
                                setting.isFormat2() && !tables.setting(setting).isEmpty())
                || Arrays.stream(TableId.values())
                        .anyMatch(id -> entries(tables, id).findAny().isPresent());
    }

    private static Stream<Entry> entries(Tables tables, TableId id) {
        return id.format2Fields().stream()
                .filter(field -> tables.column(id, field) >= 0)
                .flatMap(field -> tables.stored(id)
                        .filled(tables.column(id, field))
                        .filter(entry -> field != Field.SHARED || Mark.of(entry) != Mark.NO));
    }

    /** A later format, or one that cannot be read, is left as it is. */
    private static Tables declared(Tables tables) {
        return tables.setting(Setting.FORMAT).isEmpty() || stated(tables) == 1
                ? Edits.set(tables, Setting.FORMAT, Integer.toString(LATEST))
                : tables;
    }

    /** 0 where the Format is blank or no number. */
    private static int stated(Tables tables) {
        BigDecimal format = Mark.level(tables.settingEntry(Setting.FORMAT));
        return format == null ? 0 : format.intValue();
    }
}
