package cellplanner.tables;

import cellplanner.plant.Kind;
import cellplanner.plant.Settings;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes settings as rows of their table. */
final class SettingRows {
    private SettingRows() {}

    /** Touches only the settings that differ. The units of time stay, since the other tables are written in them. */
    static Tables write(Tables tables, Settings before, Settings after) {
        Map<Setting, Entry> old = entries(before);
        Tables changed = tables;
        for (Map.Entry<Setting, Entry> each : entries(after).entrySet()) {
            if (!each.getValue().equals(old.get(each.getKey()))) {
                changed = Edits.set(changed, each.getKey(), each.getValue());
            }
        }
        return changed;
    }

    private static Map<Setting, Entry> entries(Settings settings) {
        Map<Setting, Entry> entries = new LinkedHashMap<>();
        entries.put(Setting.CELLS, PlantTables.whole(settings.cells()));
        for (Kind kind : Kind.values()) {
            entries.put(Setting.min(kind), PlantTables.whole(settings.size(kind).min()));
            entries.put(Setting.max(kind), PlantTables.whole(settings.size(kind).max()));
        }
        entries.put(Setting.MAX_UTILISATION, PlantTables.share(settings.maxUtilisation()));
        entries.put(Setting.CAPACITY_RULE, Entry.text(settings.capacityRule().label()));
        entries.put(Setting.CURRENCY, Entry.text(settings.units().currency()));
        entries.put(Setting.TRIP_COST, amount(settings.tripCost()));
        entries.put(Setting.HORIZON, amount(settings.horizon()));
        entries.put(Setting.BUDGET, amount(settings.budget()));
        return entries;
    }

    private static Entry amount(@Nullable BigDecimal value) {
        return value == null ? Entry.BLANK : Entry.number(value);
    }
}
