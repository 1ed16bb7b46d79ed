package cellplanner.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The batches that move from each machine to each other one. Machines come place by place, in the order of the line,
 * so that a cell's forward flow is above the diagonal, and its backtracking below.
 */
public final class FromToChart {
    public static final String LEGEND = "Batches in each period, from the row to the column.";

    /**
     * A row and its column. One that stands for a whole area has a station with no machine.
     *
     * @param place the title of a machine's place, in a chart with the machines of several; otherwise empty
     */
    public record Heading(Station station, String name, String place) {
        public int area() {
            return station.area();
        }
    }

    private final List<Heading> headings = new ArrayList<>();
    private final double[][] batches;
    private final double most;

    /** @param detailed the areas that are shown machine by machine */
    private FromToChart(Flow flow, List<Integer> areas, IntPredicate detailed, Predicate<Transfer> counted) {
        Traffic traffic = flow.planned();
        boolean several = areas.stream().filter(detailed::test).count() > 1;
        for (int area : areas) {
            if (detailed.test(area)) {
                String place = several ? traffic.title(area) : "";
                stations(flow, area)
                        .forEach(station -> headings.add(new Heading(station, traffic.name(station), place)));
            } else {
                headings.add(new Heading(Station.vacant(area), traffic.title(area), ""));
            }
        }
        Map<Station, Integer> indexes = IntStream.range(0, headings.size())
                .boxed()
                .collect(Collectors.toMap(index -> headings.get(index).station(), index -> index));
        Function<Station, Integer> index =
                station -> indexes.get(detailed.test(station.area()) ? station : Station.vacant(station.area()));
        batches = new double[headings.size()][headings.size()];
        traffic.transfers().stream()
                .filter(counted)
                .forEach(each -> batches[index.apply(each.from())][index.apply(each.to())] += each.batches());
        most = Arrays.stream(batches).flatMapToDouble(Arrays::stream).max().orElse(0);
    }

    /** Every machine of the plan. */
    public static FromToChart ofMachines(Flow flow) {
        return new FromToChart(flow, flow.planned().areas(), area -> true, Transfer::moves);
    }

    /** The hand-offs between cells, the shared area and outside. */
    public static FromToChart ofPlaces(Flow flow) {
        return new FromToChart(flow, flow.planned().areas(), area -> false, Transfer::isHandOff);
    }

    /** The machines of one place, and then each other place that they exchange batches with. */
    public static FromToChart ofPlace(Flow flow, int place) {
        Predicate<Transfer> touching = each -> each.moves() && each.touches(place);
        List<Transfer> handOffs =
                flow.planned().betweenAreas().stream().filter(touching).toList();
        List<Integer> areas = new ArrayList<>(List.of(place));
        flow.planned().areas().stream()
                .filter(area -> area != place && handOffs.stream().anyMatch(each -> each.touches(area)))
                .forEach(areas::add);
        return new FromToChart(flow, areas, area -> area == place, touching);
    }

    public List<Heading> headings() {
        return List.copyOf(headings);
    }

    /** Zero on the diagonal: a batch that stays where it is does not move. */
    public double batches(int from, int to) {
        return batches[from][to];
    }

    /** How dark to shade an amount, from 0 to 1. The root keeps small flows visible beside large ones. */
    public double shade(double amount) {
        return most == 0 ? 0 : Math.min(1, Math.sqrt(amount / most));
    }

    private static List<Station> stations(Flow flow, int area) {
        List<Station> stations = new ArrayList<>();
        if (flow.judgement().places().contains(area)) {
            flow.line(area).stops().forEach(stop -> stations.add(stop.station()));
        }
        flow.planned().stations(area).stream().filter(each -> !each.isMachine()).forEach(stations::add);
        return stations;
    }
}
