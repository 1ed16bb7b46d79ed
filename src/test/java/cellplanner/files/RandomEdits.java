package cellplanner.files;

import cellplanner.tables.Edits;
import cellplanner.tables.Field;
import cellplanner.tables.ReEdits;
import cellplanner.tables.RoutingEdits;
import cellplanner.tables.Row;
import cellplanner.tables.Setting;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded edits of every kind that moves a cell, with the inputs of format 2 among them. */
final class RandomEdits {
    private static final List<String> NAMES = List.of("Lathe #", "Mill [a] ", "Ann's ", "A & <B> ", "@Şaft ", "Plain ");

    private final SplittableRandom random;
    private int step;

    RandomEdits(long seed) {
        random = new SplittableRandom(seed);
    }

    Tables apply(Tables tables, int count) {
        for (int done = 0; done < count; done++) {
            tables = random.nextInt(5) == 0 ? format2(tables) : plain(tables);
            step++;
        }
        return tables;
    }

    private Tables plain(Tables tables) {
        TableId id = random.nextInt(3) > 0 ? TableId.PARTS : pick(TableId.matrices());
        int rows = tables.table(id).rowCount();
        int row = random.nextInt(Math.max(1, rows));
        String re = pick(tables.res());
        return switch (rows == 0 ? 0 : random.nextInt(11)) {
            case 0, 1 -> inserted(tables, id, random.nextInt(rows + 1));
            case 2, 3 -> rows > 1 ? Edits.removeRows(tables, id, List.of(row)) : tables;
            case 4 ->
                Edits.removeRows(
                        tables,
                        TableId.WORKERS,
                        IntStream.range(0, tables.table(TableId.WORKERS).rowCount())
                                .boxed()
                                .toList());
            case 5 -> ReEdits.add(tables, name());
            case 6 -> tables.res().size() > 2 ? ReEdits.remove(tables, re) : tables;
            case 7 -> ReEdits.rename(tables, re, name());
            case 8 -> Edits.setCell(tables, id, row, 0, name());
            case 9 -> moved(tables, id, row);
            default -> Edits.setCell(tables, id, row, 1, number());
        };
    }

    private Tables format2(Tables tables) {
        int routings = tables.table(TableId.ROUTINGS).rowCount();
        if (routings > 1 && random.nextBoolean()) {
            int row = random.nextInt(routings);
            return switch (random.nextInt(3)) {
                case 0 -> Edits.removeRows(tables, TableId.ROUTINGS, List.of(row));
                case 1 -> Edits.duplicateRows(tables, TableId.ROUTINGS, List.of(row));
                default -> moved(tables, TableId.ROUTINGS, row);
            };
        }
        return switch (random.nextInt(6)) {
            case 0 -> filled(tables, TableId.PARTS, pick(List.of(Field.BATCH_SIZE, Field.OUTSIDE_PRICE)));
            case 1 -> filled(tables, TableId.MACHINES, Field.LENGTH);
            case 2 -> filled(tables, TableId.RES, Field.TRAINING_COST);
            case 3 -> Edits.set(tables, Setting.TRIP_COST, number());
            default ->
                routings == 0 ? RoutingEdits.moveTimes(tables, true) : filled(tables, TableId.ROUTINGS, Field.SETUP);
        };
    }

    private Tables filled(Tables tables, TableId id, Field field) {
        Tables wider = Edits.addColumn(tables, id, field);
        return Edits.setCell(wider, id, 0, wider.column(id, field), number());
    }

    private Tables inserted(Tables tables, TableId id, int row) {
        return Edits.setCells(Edits.insertRows(tables, id, row, 1), id, row, 0, List.of(List.of(name(), number())));
    }

    private Tables moved(Tables tables, TableId id, int row) {
        Table table = tables.stored(id);
        List<Row> rows = new ArrayList<>(table.rows());
        rows.add(random.nextInt(rows.size()), rows.remove(row));
        return tables.with(new Table(id, table.columns(), rows, table.origin()));
    }

    private String name() {
        return pick(NAMES) + step;
    }

    private String number() {
        return Integer.toString(random.nextInt(1, 500));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
