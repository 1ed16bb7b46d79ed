package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says in few words why one cell cannot take on more work. The line of the bill names the parts already. */
final class Obstacles {
    private static final int NAMES_SHOWN = 4;

    private Obstacles() {}

    /** "has no machine or worker for Lapping, and would be 5 h short of worker capacity for Turning" */
    static String of(Plant plant, List<Violation> caused) {
        List<String> noMachine = missing(caused, Kind.MACHINE);
        List<String> noWorker = missing(caused, Kind.WORKER);
        List<String> clauses = new ArrayList<>();
        lacks("machine or worker", noMachine.stream().filter(noWorker::contains), clauses);
        lacks("machine", noMachine.stream().filter(re -> !noWorker.contains(re)), clauses);
        lacks("worker", noWorker.stream().filter(re -> !noMachine.contains(re)), clauses);
        for (Violation each : caused) {
            switch (each.type()) {
                case CAPABILITY -> {}
                case CAPACITY ->
                    clauses.add("would be " + plant.units().work(each.shortfall()) + " short of "
                            + each.kind().noun() + " capacity for " + Words.list(each.names(), NAMES_SHOWN));
                case MAX_SIZE ->
                    clauses.add("has no room under Max " + each.kind().noun() + "s per cell");
                default -> clauses.add("would break a rule about " + Words.list(each.names(), NAMES_SHOWN));
            }
        }
        return String.join(", and ", clauses);
    }

    private static List<String> missing(List<Violation> violations, Kind kind) {
        return violations.stream()
                .filter(each -> each.type() == Violation.Type.CAPABILITY && each.kind() == kind)
                .flatMap(each -> each.names().stream())
                .toList();
    }

    private static void lacks(String what, Stream<String> res, List<String> clauses) {
        List<String> names = res.toList();
        if (!names.isEmpty()) {
            clauses.add("has no " + what + " for " + Words.list(names, NAMES_SHOWN));
        }
    }
}
