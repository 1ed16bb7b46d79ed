package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.system.ErrorLog;
import cellplanner.tables.Problem;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What all commands share: a result as text or JSON, and one way of failing. */
abstract class Subcommand implements Callable<Integer> {
    final Terminal terminal;

    @Option(names = "--json", order = 90, description = "Print the result as JSON.")
    private boolean json;

    private boolean printed;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit code. */
    abstract int run() throws FileProblem;

    @Override
    public final Integer call() {
        try {
            return run();
        } catch (BadInput bad) {
            return refuse(bad.problems());
        } catch (FileProblem bad) {
            return refuse(new BadInput(bad).problems());
        } catch (OutOfMemoryError full) {
            terminal.err().println("Cell Planner ran out of memory. Give Java more with -Xmx, or use the auto engine.");
            return Exit.FAULT;
        } catch (RuntimeException fault) {
            terminal.reportFault(fault, ErrorLog.usual());
            return Exit.FAULT;
        }
    }

    final void print(ObjectNode asJson, List<String> asText) {
        printed = true;
        terminal.out().println(json ? Json.write(asJson) : String.join(System.lineSeparator(), asText));
    }

    private int refuse(List<Problem> problems) {
        problems.forEach(problem -> terminal.err().println(problem.describe()));
        if (json && !printed) {
            print(Json.object().set("problems", Json.problems(problems)), List.of());
        }
        return Exit.BAD_INPUT;
    }
}
