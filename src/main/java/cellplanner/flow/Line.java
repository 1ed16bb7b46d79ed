package cellplanner.flow;

import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plant.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * The machines of one place in the order with the least travel. The copies of a machine stand side by side.
 *
 * @param travel batches times the distance between centres, in each period, for all that moves within the line
 * @param backtracking the part of that travel which goes against the line's direction
 * @param proved whether no order has less travel; otherwise it is the best found
 */
public record Line(List<Stop> stops, double travel, double backtracking, boolean proved) {
    /** One machine of the line, with the length of all its copies together. */
    public record Stop(Station station, int copies, double length) {
        /** "Lathe" or "2 × Lathe". */
        public String label() {
            return (copies > 1 ? copies + " × " : "") + station.machine();
        }
    }

    public Line {
        stops = List.copyOf(stops);
    }

    static Line of(Judgement judgement, int place, Traffic traffic) {
        List<Stop> stops = new ArrayList<>();
        for (Load load : judgement.report(place).loads(Kind.MACHINE)) {
            BigDecimal length = Objects.requireNonNullElse(
                    judgement.plant().resource(load.resource()).length(), BigDecimal.ONE);
            stops.add(new Stop(
                    new Station(place, load.resource().name()), load.copies(), load.copies() * length.doubleValue()));
        }
        List<Station> stations = stops.stream().map(Stop::station).toList();
        double[][] flows = new double[stops.size()][stops.size()];
        for (Transfer transfer : traffic.transfers()) {
            Station from = transfer.from();
            Station to = transfer.to();
            if (from.area() == place && to.area() == place && transfer.moves() && from.isMachine() && to.isMachine()) {
                flows[stations.indexOf(from)][stations.indexOf(to)] = transfer.batches();
            }
        }
        SingleRow row = new SingleRow(stops.stream().mapToDouble(Stop::length).toArray(), flows);
        SingleRow.Order best = row.best();
        return new Line(
                best.machines().stream().map(stops::get).toList(),
                Figures.exact(row.travel(best.machines())).doubleValue(),
                Figures.exact(row.backtracking(best.machines())).doubleValue(),
                best.proved());
    }

    /** A name for each copy, in order. */
    public List<String> machines() {
        return stops.stream()
                .flatMap(stop ->
                        Collections.nCopies(stop.copies(), stop.station().machine()).stream())
                .toList();
    }

    /** "Saw → 2 × Lathe → Grinder". */
    public String describe() {
        return String.join(" → ", stops.stream().map(Stop::label).toList());
    }
}
