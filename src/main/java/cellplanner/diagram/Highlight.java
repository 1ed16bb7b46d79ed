package cellplanner.diagram;

import cellplanner.flow.Station;
import cellplanner.flow.Traffic;
import cellplanner.flow.Transfer;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a diagram brings forward for the selected item: a part's route, or all that comes to and leaves a machine. */
record Highlight(Set<Station> stations, List<Transfer> transfers) {
    static Highlight of(Plant plant, Traffic traffic, @Nullable Item selected) {
        if (selected == null || selected.kind() == Kind.WORKER) {
            return new Highlight(Set.of(), List.of());
        }
        if (selected.kind() == Kind.PART) {
            List<Part> parts = plant.parts().stream()
                    .filter(part -> part.name().equals(selected.name()))
                    .toList();
            return new Highlight(
                    parts.stream()
                            .flatMap(part -> traffic.route(part).stream())
                            .flatMap(List::stream)
                            .collect(Collectors.toSet()),
                    traffic.transfers(parts));
        }
        Set<Station> stations = traffic.areas().stream()
                .flatMap(area -> traffic.stations(area).stream())
                .filter(station -> station.item().equals(selected))
                .collect(Collectors.toSet());
        return new Highlight(
                stations,
                traffic.transfers().stream()
                        .filter(each -> stations.contains(each.from()) || stations.contains(each.to()))
                        .toList());
    }

    boolean reaches(int area) {
        return stations.stream().anyMatch(station -> station.area() == area);
    }
}
