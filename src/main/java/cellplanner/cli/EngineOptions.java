package cellplanner.cli;

import cellplanner.plant.Plant;
import cellplanner.solver.Engine;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.cp.CpEngine;
import cellplanner.solver.ip.IpEngine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of a search with one engine. */
final class EngineOptions {
    enum Name {
        AUTO,
        IP,
        CP;

        /** This engine, where {@code cp} holds the options for the CP one. */
        Engine engine(CpEngine cp) {
            return switch (this) {
                case AUTO -> SolveOptions.defaults().engine();
                case IP -> new IpEngine();
                case CP -> cp;
            };
        }
    }

    static final class FailLimit implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            if (text.equalsIgnoreCase("none")) {
                return CpEngine.NO_FAIL_LIMIT;
            }
            if (!text.matches("\\d{1,18}")) {
                throw new TypeConversionException("'" + text + "' is neither a whole number from 0 up nor 'none'");
            }
            return Long.valueOf(text);
        }
    }

    @Option(
            names = "--engine",
            order = 30,
            paramLabel = "auto|cp|ip",
            description = "Our own search, or the paper's CP model or integer program. Default: auto.")
    private Name name = Name.AUTO;

    @Option(names = "--search", order = 31, paramLabel = "default|phase1|phase2", description = "How cp branches.")
    private CpEngine.Branching branching = CpEngine.DEFAULT.branching();

    @Option(
            names = "--symmetry",
            order = 32,
            paramLabel = "default|paper|none",
            description = "How cp breaks symmetry.")
    private CpEngine.Symmetry symmetry = CpEngine.DEFAULT.symmetry();

    @Option(
            names = "--fail-limit",
            order = 33,
            paramLabel = "N",
            converter = FailLimit.class,
            description = "End cp's search at this many failures.")
    private long failLimit = CpEngine.DEFAULT.failLimit();

    @Mixin
    private SearchOptions search = new SearchOptions();

    SolveOptions options(Terminal terminal) {
        return search.options().withEngine(engine(terminal));
    }

    private Engine engine(Terminal terminal) {
        CpEngine cp = new CpEngine(branching, symmetry, failLimit);
        if (name != Name.CP && !cp.equals(CpEngine.DEFAULT)) {
            terminal.err().println("Notice: --search, --symmetry and --fail-limit apply only with --engine cp.");
        }
        if (name == Name.IP) {
            IpEngine.whyUnavailable().ifPresent(why -> {
                throw new BadInput(why);
            });
        }
        return name.engine(cp);
    }

    boolean isDefault() {
        return name == Name.AUTO;
    }

    /** Refuses a plant that the chosen engine cannot take. */
    void check(Plant plant) {
        if (name == Name.CP) {
            CpEngine.whyUnsuitable(plant).ifPresent(why -> {
                throw new BadInput(why);
            });
        }
    }
}
