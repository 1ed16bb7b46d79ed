package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the parts of one cell ask for. Names that the plant does not know are passed over.
 *
 * @param work seconds for each RE that some part needs, in the plant's order; zero where only idle parts need it
 */
record Workload(List<Part> parts, Map<String, BigDecimal> work) {
    static Workload of(Plant plant, Cell cell) {
        Set<String> names = new HashSet<>(cell.parts());
        List<Part> parts = plant.parts().stream()
                .filter(part -> names.contains(part.name()))
                .toList();
        Map<String, BigDecimal> sums = new HashMap<>();
        for (Part part : parts) {
            part.times().keySet().forEach(re -> sums.merge(re, part.work(re), BigDecimal::add));
        }
        Map<String, BigDecimal> work = new LinkedHashMap<>();
        for (String re : plant.res()) {
            BigDecimal sum = sums.get(re);
            if (sum != null) {
                work.put(re, sum);
            }
        }
        return new Workload(parts, work);
    }

    static List<Staff> staff(Plant plant, Cell cell, Kind kind) {
        Map<String, Integer> counts = new HashMap<>();
        cell.names(kind).forEach(name -> counts.merge(name, 1, Integer::sum));
        List<Staff> staff = new ArrayList<>();
        for (Resource resource : plant.resources(kind)) {
            Integer copies = counts.get(resource.name());
            if (copies != null) {
                BigDecimal each = plant.usableCapacity(resource);
                staff.add(new Staff(resource, copies, each == null ? null : each.multiply(BigDecimal.valueOf(copies))));
            }
        }
        return staff;
    }

    BigDecimal of(String re) {
        return work.getOrDefault(re, BigDecimal.ZERO);
    }

    BigDecimal of(Collection<String> res) {
        return Sums.of(res, this::of);
    }

    /** The parts that need any of the REs, those with most work on them first. */
    List<String> partsNeeding(Collection<String> res) {
        List<Map.Entry<String, BigDecimal>> needing = new ArrayList<>();
        for (Part part : parts) {
            List<String> shared =
                    part.times().keySet().stream().filter(res::contains).toList();
            if (!shared.isEmpty()) {
                needing.add(Map.entry(part.name(), Sums.of(shared, part::work)));
            }
        }
        needing.sort(Map.Entry.<String, BigDecimal>comparingByValue().reversed());
        return needing.stream().map(Map.Entry::getKey).toList();
    }
}
