package cellplanner.files.report;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.tables.Entry;
import cellplanner.tables.Setting;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** The settings that bear on a result, defaults included. */
public final class SettingsUsed {
    private SettingsUsed() {}

    public static Map<Setting, Entry> of(Plant plant) {
        Settings settings = plant.settings();
        Map<Setting, Entry> used = new LinkedHashMap<>();
        used.put(Setting.CELLS, limit(settings.cells()));
        for (Kind kind : plant.kinds()) {
            used.put(Setting.min(kind), limit(settings.size(kind).min()));
            used.put(Setting.max(kind), limit(settings.size(kind).max()));
        }
        used.put(Setting.MAX_UTILISATION, Entry.number(settings.maxUtilisation().movePointRight(2), "%"));
        used.put(Setting.CAPACITY_RULE, Entry.text(settings.capacityRule().label()));
        used.put(Setting.TIME_UNIT, Entry.text(settings.units().time().label()));
        used.put(Setting.CAPACITY_UNIT, Entry.text(settings.units().capacity().label()));
        if (settings.tripCost() != null) {
            used.put(Setting.TRIP_COST, Entry.number(settings.tripCost()));
        }
        if (settings.horizon().compareTo(BigDecimal.ONE) != 0) {
            used.put(Setting.HORIZON, Entry.number(settings.horizon()));
        }
        if (settings.budget() != null) {
            used.put(Setting.BUDGET, Entry.number(settings.budget()));
        }
        return used;
    }

    private static Entry limit(int number) {
        return number == Size.NO_LIMIT ? Entry.text("no limit") : Entry.number(BigDecimal.valueOf(number));
    }
}
