package cellplanner.cli;

import java.util.Objects;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The way into the command line. */
@Command(
        name = "cell-planner",
        description = {
            "Groups parts, machines and workers into manufacturing cells at the lowest cost.",
            "With no arguments, or only a file, it opens the window."
        },
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done; for solve and check, a valid plan",
            "1:A fault in Cell Planner",
            "2:Bad input or usage",
            "3:Proved infeasible, or the checked plan breaks a rule",
            "4:No plan found within the limit"
        })
public final class Commands {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Commands.class.getPackage().getImplementationVersion();
            return new String[] {"Cell Planner " + Objects.requireNonNullElse(version, "(development build)")};
        }
    }

    private Commands() {}

    /** Runs a command and returns its exit code. */
    public static int run(String... args) {
        // Libraries log through java.util.logging, and nothing they say there is meant for the user.
        LogManager.getLogManager().reset();
        return run(Terminal.system(), args);
    }

    static int run(Terminal terminal, String... args) {
        return new CommandLine(new Commands())
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new ReportCommand(terminal))
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(new ImportCommand(terminal))
                .addSubcommand(new SweepCommand(terminal))
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new GenerateCommand(terminal))
                .addSubcommand(new ModelCommand(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> misused(terminal, wrong))
                .execute(args);
    }

    private static int misused(Terminal terminal, ParameterException wrong) {
        terminal.err().println(wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.err().println("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return Exit.BAD_INPUT;
    }
}
