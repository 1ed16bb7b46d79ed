package cellplanner.solver.ip;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.linear.Placement;
import cellplanner.solver.linear.Prices;
import cellplanner.solver.linear.Row;
import cellplanner.solver.linear.Rows;
import cellplanner.solver.linear.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The integer program as text for another solver, with every digit of the plant's numbers and with work in seconds.
 * The writers in OR-Tools keep only six digits, and need its native library.
 */
public final class ModelFile {
    /** Fixed at 1 to carry the objective's constant, about whose sign and place readers disagree. */
    private static final Variable ONE = new Variable("one", 1);

    private final Plant plant;
    private final Row objective = Row.atMost("cost", 0);
    private final List<Row> rows = new ArrayList<>();
    private final Set<Variable> variables = new LinkedHashSet<>();
    private final StringBuilder text = new StringBuilder();

    private ModelFile(Plant plant) {
        this.plant = plant;
        Placement placement = new Placement(plant);
        Prices prices = Prices.of(placement, UnaryOperator.identity());
        objective.terms().putAll(prices.placed());
        objective.terms().put(ONE, prices.owned().negate());
        IntegerProgram.rows(placement, rows::add);
        Rows further = new Rows(placement, rows::add);
        further.flows(UnaryOperator.identity());
        further.budget();
        placement.all().forEach(variables::add);
        rows.forEach(row -> variables.addAll(row.terms().keySet()));
    }

    /** In CPLEX LP format. */
    public static String lp(Plant plant) {
        return new ModelFile(plant).writeLp();
    }

    /** In free MPS format. */
    public static String mps(Plant plant) {
        return new ModelFile(plant).writeMps();
    }

    private String writeLp() {
        legend("\\");
        line("Minimize");
        sum(objective);
        line("\nSubject To");
        for (Row row : rows) {
            sum(row);
            line((row.equality() ? " = " : " <= ") + number(row.limit()));
        }
        line("Bounds\n " + ONE.name() + " = 1");
        whole().forEach(variable -> line(" 0 <= " + variable.name() + " <= " + variable.most()));
        line("Generals");
        whole().forEach(variable -> line(" " + variable.name()));
        line("End");
        return text.toString();
    }

    private void sum(Row row) {
        text.append(' ').append(row.name()).append(':');
        int written = 0;
        Map<Variable, BigDecimal> terms = row.terms().isEmpty() ? Map.of(ONE, BigDecimal.ZERO) : row.terms();
        for (Map.Entry<Variable, BigDecimal> term : terms.entrySet()) {
            // Readers limit the length of a line.
            text.append(written > 0 && written % 4 == 0 ? "\n  " : " ")
                    .append(term.getValue().signum() < 0 ? "- " : "+ ")
                    .append(number(term.getValue().abs()))
                    .append(' ')
                    .append(term.getKey().name());
            written++;
        }
    }

    private String writeMps() {
        legend("*");
        line("NAME cells\nROWS\n N " + objective.name());
        rows.forEach(row -> line((row.equality() ? " E " : " L ") + row.name()));
        Map<Variable, StringBuilder> columns = new LinkedHashMap<>();
        Stream.concat(Stream.of(objective), rows.stream())
                .forEach(row -> row.terms()
                        .forEach((variable, weight) -> columns.computeIfAbsent(variable, added -> new StringBuilder())
                                .append(" " + variable.name() + " " + row.name() + " " + number(weight) + "\n")));
        line("COLUMNS\n MARKER 'MARKER' 'INTORG'");
        whole().forEach(variable -> text.append(columns.remove(variable)));
        line(" MARKER 'MARKER' 'INTEND'");
        columns.values().forEach(text::append);
        line("RHS");
        rows.stream()
                .filter(row -> row.limit().signum() != 0)
                .forEach(row -> line(" RHS " + row.name() + " " + number(row.limit())));
        line("BOUNDS\n FX BOUND " + ONE.name() + " 1");
        whole().forEach(variable -> line(" UP BOUND " + variable.name() + " " + variable.most()));
        line("ENDATA");
        return text.toString();
    }

    /** The user's names may hold anything, so the model goes by numbers and comments say which is which. */
    private void legend(String comment) {
        line(comment + " Cell Planner, " + plant.settings().capacityRule().label()
                + " capacity rule. Work is in seconds.");
        for (Kind kind : Kind.values()) {
            legend(comment + " " + kind.noun(), plant.names(kind));
        }
        legend(comment + " re", plant.res());
    }

    private void legend(String prefix, List<String> names) {
        for (int index = 0; index < names.size(); index++) {
            line(prefix + (index + 1) + ": " + names.get(index).replaceAll("\\p{Cntrl}", " "));
        }
    }

    private Stream<Variable> whole() {
        return variables.stream().filter(Variable::whole);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
