package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The names in one cell of a plan. A resource is listed once for each copy.
 *
 * @param name what the user calls the cell; empty when it only has its number
 */
public record Cell(List<String> parts, List<String> machines, List<String> workers, String name) {
    public static final Cell EMPTY = new Cell(List.of(), List.of(), List.of());

    public Cell {
        parts = List.copyOf(parts);
        machines = List.copyOf(machines);
        workers = List.copyOf(workers);
    }

    /** A cell with no name. To change a cell, use its {@code with} methods, which keep the name. */
    public Cell(List<String> parts, List<String> machines, List<String> workers) {
        this(parts, machines, workers, "");
    }

    public boolean isEmpty() {
        return parts.isEmpty() && machines.isEmpty() && workers.isEmpty();
    }

    public Cell named(String value) {
        return new Cell(parts, machines, workers, value);
    }

    public List<String> names(Kind kind) {
        return switch (kind) {
            case PART -> parts;
            case MACHINE -> machines;
            case WORKER -> workers;
        };
    }

    public int copies(Item item) {
        return Collections.frequency(names(item.kind()), item.name());
    }

    /** This cell with one more copy of the item. */
    public Cell with(Item item) {
        List<String> names = new ArrayList<>(names(item.kind()));
        names.add(item.name());
        return withNames(item.kind(), names);
    }

    /** This cell with one copy of the item fewer, if it has one. */
    public Cell without(Item item) {
        List<String> names = new ArrayList<>(names(item.kind()));
        names.remove(item.name());
        return withNames(item.kind(), names);
    }

    public Cell withNames(Kind kind, List<String> names) {
        return new Cell(
                kind == Kind.PART ? names : parts,
                kind == Kind.MACHINE ? names : machines,
                kind == Kind.WORKER ? names : workers,
                name);
    }
}
