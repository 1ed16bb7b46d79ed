package cellplanner.ui.settings;

import cellplanner.plant.Words;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.UnitEdits;
import cellplanner.tables.UnitEdits.Conversion;
import cellplanner.ui.theme.Dialogs;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.stage.Window;

/** Asks what a new unit means for the numbers that are written in the old one. */
final class UnitQuestion {
    private UnitQuestion() {}

    /**
     * The tables that the user wants: converted, relabelled, or as they were. It asks only if a number is affected.
     *
     * @param after the same tables with the new setting
     */
    static Tables ask(Window owner, Tables before, Tables after) {
        List<Conversion> all = UnitEdits.conversions(before, after);
        boolean routed = !before.stored(TableId.ROUTINGS).isEmpty();
        if (routed && !UnitEdits.keepsWork(before, after)) {
            boolean relabel = Dialogs.confirm(
                    owner,
                    "The times in Routings cannot be converted",
                    "Routings has a column of times, such as labour, that would be read in the new unit. To keep those times, cancel and put their unit in the heading, as in “Labour time (min)”.\n\nRelabel leaves every number as it is, and reads it in the new unit.",
                    "Relabel");
            return relabel ? after : before;
        }
        if (all.isEmpty()) {
            return after;
        }
        ButtonType convert = Dialogs.main("Convert");
        ButtonType relabel = Dialogs.other("Relabel");
        ButtonType answer = Dialogs.ask(
                owner,
                "Convert the numbers to " + all.get(0).to().label() + ", or relabel them?",
                message(before, all),
                convert,
                relabel,
                Dialogs.CANCEL);
        return answer.equals(convert) ? UnitEdits.convert(before, after) : answer.equals(relabel) ? after : before;
    }

    private static String message(Tables tables, List<Conversion> all) {
        Conversion example =
                all.stream().filter(UnitQuestion::isExact).findFirst().orElse(all.get(0));
        Table table = tables.stored(example.table());
        String was = example.written().text() + " " + example.from().symbol();
        String unit = " " + example.to().symbol();
        List<String> sheets =
                all.stream().map(each -> each.table().label()).distinct().toList();
        long kept = all.stream().filter(each -> !isExact(each)).count();
        return "This affects %s in %s. One of them is %s, under %s.\n\n"
                        .formatted(
                                Words.count(all.size(), "number"),
                                Words.list(sheets, sheets.size()),
                                was,
                                table.header(example.spot().column()))
                + "Convert keeps the plant the same"
                + (isExact(example)
                        ? ": " + was + " becomes " + example.converted().text() + unit + "."
                        : ".")
                + (kept == 0 ? "" : " A time that would have to be rounded keeps its old unit beside it.")
                + "\n\nRelabel is for numbers that were in " + example.to().label() + " all along: "
                + was + " becomes " + example.written().text() + unit + ".";
    }

    private static boolean isExact(Conversion conversion) {
        return !conversion.converted().text().endsWith(conversion.from().symbol());
    }
}
