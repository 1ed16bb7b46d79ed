package cellplanner.tables.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A synthetic plant, written the way some ERP system might. Its work is summed here from whole seconds. */
final class RandomExport {
    static final List<String> OPERATIONS = List.of("Sawing", "Turning", "Milling", "Drilling", "Grinding");

    /** Each divides an hour, and is a short decimal in hours, so that every style can write it exactly. */
    private static final List<Integer> SECONDS = List.of(9, 18, 36, 45, 72, 90, 180, 360, 900);

    private static final List<String> LANGUAGES = List.of(
            "Part|Annual demand|Op no|Operation|Work center|Run time|Setup time|Lot size|Labor time|Revision|Status|Obsolete|Released|s|min|h|pcs|Unit|Base quantity|Output",
            "Material|Jahresbedarf|Vorgang|Vorgangsbeschreibung|Arbeitsplatz|Maschinenzeit|Rüstzeit|Losgröße|Personalzeit|Plangruppenzähler|Status|Gesperrt|Freigegeben|Sek.|Min.|Std.|Stk|Einheit|Basismenge|Leistung",
            "Article|Besoin annuel|Phase|Opération|Poste de charge|Temps machine|Temps de réglage|Taille de lot|Temps main-d'œuvre|Gamme|Statut|Obsolète|Actif|s|min|heures|pièces|Unité|Quantité de base|Cadence",
            "Pieza|Demanda|Secuencia|Operación|Máquina|Tiempo de ciclo|Tiempo de preparación|Tamaño del lote|Tiempo mano de obra|Versión|Estado|Obsoleto|Activo|seg|min|horas|piezas|Unidad|Cantidad base|Cadencia",
            "Articolo|Fabbisogno annuo|Fase|Lavorazione|Centro di lavoro|Tempo macchina|Tempo di attrezzaggio|Dimensione lotto|Tempo uomo|Revisione|Stato|Annullato|Attivo|sec|minuti|ore|pz|UdM|Quantità base|Cadenza",
            "Parça No|Yıllık talep|Sıra No|Operasyon Adı|Tezgah|İşlem süresi|Hazırlık süresi|Parti büyüklüğü|İşçilik süresi|Revizyon|Durum|Pasif|Aktif|sn|dk|saat|adet|Birim|Baz miktar|Üretim hızı",
            "Item|Qty|Operations/Sequence|Operations/Operation|Operations/Work Center|Operations/Cycle time|Operations/Setup|Batch size|Operations/Labour time|Version|State|Cancelled|Active|seconds|minutes|hours|pieces|UoM|Base qty|Rate");

    private enum Word {
        PART,
        DEMAND,
        STEP,
        OPERATION,
        MACHINE,
        RUN,
        SETUP,
        LOT,
        LABOUR,
        REVISION,
        STATUS,
        OLD,
        LIVE,
        S,
        MIN,
        H,
        PIECES,
        UNIT,
        BASE,
        RATE
    }

    private enum Times {
        PER_PIECE,
        PER_MANY,
        RATE,
        BARE_RATE,
        BASE_QUANTITY,
        UNIT_ON_ROW,
        EPICOR
    }

    private enum Naming {
        EVERY_ROW,
        FIRST_ROW,
        PARENT_ROW
    }

    private final Random random;
    private final List<String> words;
    private final Times times;
    private final Naming naming;
    private final boolean numbered;
    private final boolean setups;
    private final boolean labour;
    private final boolean revisions;
    private final boolean statuses;
    private final boolean commas;
    private final int unit;
    private final int setupUnit;
    private final int many;
    private final List<Word> columns =
            new ArrayList<>(List.of(Word.PART, Word.DEMAND, Word.OPERATION, Word.MACHINE, Word.RUN));
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Double> figures = new HashMap<>();
    private final Map<String, List<String>> routes = new LinkedHashMap<>();
    private final Map<Topic, String> truth = new HashMap<>();

    RandomExport(Random random) {
        this.random = random;
        words = List.of(pick(LANGUAGES).split("\\|", -1));
        times = pick(List.of(Times.values()));
        naming = pick(List.of(Naming.values()));
        numbered = random.nextBoolean();
        setups = random.nextBoolean();
        labour = (times == Times.PER_PIECE || times == Times.BASE_QUANTITY) && random.nextBoolean();
        revisions = random.nextInt(3) == 0;
        statuses = revisions && random.nextInt(3) > 0;
        commas = random.nextBoolean();
        unit = times == Times.RATE || times == Times.BARE_RATE ? 3600 : pick(List.of(1, 60, 3600));
        setupUnit = pick(List.of(60, 3600));
        many = pick(List.of(100, 1000));
        Map.of(
                        Word.STEP,
                        numbered,
                        Word.SETUP,
                        setups,
                        Word.LOT,
                        setups,
                        Word.LABOUR,
                        labour,
                        Word.REVISION,
                        revisions,
                        Word.STATUS,
                        statuses,
                        Word.BASE,
                        times == Times.BASE_QUANTITY)
                .forEach((column, present) -> columns.addAll(present ? List.of(column) : List.of()));
        Collections.sort(columns);
        Collections.shuffle(columns, random);
        lines.add(columns.stream().map(this::heading).collect(Collectors.joining("|")));
        IntStream.range(0, 2 + random.nextInt(4)).forEach(part -> part("P" + part));
        if (times == Times.BARE_RATE) {
            truth.put(Topic.RATE_UNIT, "hours");
        }
        if (word(Word.DEMAND).equals("Qty") && times != Times.BASE_QUANTITY) {
            truth.put(Topic.QUANTITY, "demand");
        }
    }

    String text() {
        return String.join("\n", lines);
    }

    Map<String, Double> figures() {
        return figures;
    }

    Map<String, List<String>> routes() {
        return routes;
    }

    /** The answers to what the text leaves open. */
    Map<Topic, String> truth() {
        return truth;
    }

    boolean numbered() {
        return numbered;
    }

    double attendance(String operation) {
        return labour ? 0.5 * (OPERATIONS.indexOf(operation) + 1) : 1;
    }

    private void part(String name) {
        int demand = 2 + random.nextInt(5000);
        int lot = 2 + random.nextInt(200);
        figures.put(name, (double) demand);
        boolean two = revisions && random.nextBoolean();
        boolean oldFirst = random.nextBoolean();
        if (two && !statuses) {
            truth.put(Topic.ROUTINGS, "last");
        }
        for (boolean live : !two ? List.of(true) : List.of(!oldFirst, oldFirst)) {
            Map<Word, String> head = Map.of(
                    Word.PART,
                    name,
                    Word.DEMAND,
                    "" + demand,
                    Word.LOT,
                    "" + lot,
                    Word.REVISION,
                    live ? "10" : "9",
                    Word.STATUS,
                    word(live ? Word.LIVE : Word.OLD));
            List<Map<Word, String>> rows = new ArrayList<>();
            for (int step = 1, last = 1 + random.nextInt(4); step <= last; step++) {
                String operation = pick(OPERATIONS);
                int seconds = pick(SECONDS);
                int setup = setups ? 900 * random.nextInt(5) : 0;
                rows.add(step(step, operation, seconds, setup));
                if (live) {
                    routes.computeIfAbsent(name, key -> new ArrayList<>()).add(operation);
                    figures.merge(
                            name + " " + operation,
                            (demand * (double) seconds + Math.ceil(demand / (double) lot) * setup) / 60,
                            Double::sum);
                }
            }
            if (numbered) {
                Collections.shuffle(rows, random);
            }
            if (naming == Naming.PARENT_ROW) {
                rows.add(0, new HashMap<>());
            }
            rows.subList(0, naming == Naming.EVERY_ROW ? rows.size() : 1).forEach(row -> row.putAll(head));
            String blank = times == Times.EPICOR ? "||" : times == Times.UNIT_ON_ROW ? "|" : "";
            rows.forEach(row -> lines.add(columns.stream()
                    .map(column -> row.getOrDefault(column, column == Word.RUN ? blank : ""))
                    .collect(Collectors.joining("|"))));
        }
    }

    private Map<Word, String> step(int step, String operation, int seconds, int setup) {
        int base = times == Times.BASE_QUANTITY ? pick(List.of(1, 10, 100)) : 1;
        int own = pick(List.of(1, 60, 3600));
        String run = switch (times) {
            case PER_PIECE, BASE_QUANTITY -> number(seconds * base, unit);
            case PER_MANY -> number(seconds * many, unit);
            case RATE, BARE_RATE -> number(3600, seconds);
            case UNIT_ON_ROW -> number(seconds, own) + "|" + unit(own).toUpperCase(Locale.ROOT);
            case EPICOR ->
                pick(List.of(
                        number(seconds, 3600) + "|HP|E",
                        number(seconds * 100, 60) + "|MP|C",
                        number(seconds * 1000, 3600) + "|HP|M",
                        number(3600, seconds) + "|PH|E"));
        };
        return new HashMap<>(Map.of(
                Word.STEP,
                "%04d".formatted(10 * step),
                Word.OPERATION,
                operation,
                Word.MACHINE,
                "WC-" + operation.charAt(0),
                Word.RUN,
                run,
                Word.SETUP,
                number(setup, setupUnit),
                Word.BASE,
                "" + base,
                Word.LABOUR,
                number(seconds * base * attendance(operation), 60)));
    }

    private String heading(Word column) {
        return switch (column) {
            case SETUP -> word(column) + " (" + unit(setupUnit) + ")";
            case LABOUR -> word(column) + " [" + unit(60) + "]";
            case RUN ->
                switch (times) {
                    case PER_PIECE, BASE_QUANTITY -> word(column) + " (" + unit(unit) + ")";
                    case PER_MANY ->
                        word(column) + " (" + unit(unit) + "/" + many + pick(List.of("", " " + word(Word.PIECES)))
                                + ")";
                    case RATE -> word(Word.RATE) + " (" + word(Word.PIECES) + "/" + unit(3600) + ")";
                    case BARE_RATE -> word(Word.RATE);
                    case UNIT_ON_ROW -> word(column) + "|" + word(Word.UNIT);
                    case EPICOR -> "ProdStandard|StdFormat|StdBasis";
                };
            default -> word(column);
        };
    }

    /** With four decimals, so that no number could be read in both notations. */
    private String number(double dividend, int divisor) {
        return "%.4f".formatted(dividend / divisor).replace(',', '.').replace('.', commas ? ',' : '.');
    }

    private String unit(int seconds) {
        return word(seconds == 1 ? Word.S : seconds == 60 ? Word.MIN : Word.H);
    }

    private String word(Word word) {
        return words.get(List.of(Word.values()).indexOf(word));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
