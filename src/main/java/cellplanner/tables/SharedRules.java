package cellplanner.tables;

import cellplanner.plant.Kind;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the rules that no plan can keep, because a shared machine stands in the shared area and nowhere else. */
final class SharedRules {
    private SharedRules() {}

    /** @param rules by their row */
    static void check(Tables tables, List<Resource> machines, Map<Integer, Rule> rules, Findings findings) {
        Set<String> shared =
                machines.stream().filter(Resource::shared).map(Resource::name).collect(Collectors.toSet());
        rules.forEach((row, rule) -> {
            String machine = rule.kind() == Kind.MACHINE ? contradicted(rule, shared) : null;
            if (machine == null) {
                return;
            }
            String message =
                    ("%s is marked Shared, so it stands in the shared area and in no cell. That goes against the"
                                    + " rule %s. Remove the rule, or clear the mark under Shared in Machines.")
                            .formatted(machine, '"' + rule.describe() + '"');
            if (WorkbookFormat.isStrict(tables)) {
                findings.problem(tables.stored(TableId.RULES), row, tables.column(TableId.RULES, Field.NAME), message);
            } else {
                Table table = tables.stored(TableId.MACHINES);
                findings.problem(
                        table, table.names().indexOf(machine), tables.column(TableId.MACHINES, Field.SHARED), message);
            }
        });
    }

    /** The shared machine that cannot keep a rule, if there is one. */
    private static @Nullable String contradicted(Rule rule, Set<String> shared) {
        boolean own = shared.contains(rule.name());
        if (rule instanceof Rule.Pair pair) {
            boolean other = shared.contains(pair.other());
            boolean broken = pair.together() ? own != other : own && other;
            return !broken ? null : own ? rule.name() : pair.other();
        }
        return own && ((Rule.Pin) rule).inside() ? rule.name() : null;
    }
}
