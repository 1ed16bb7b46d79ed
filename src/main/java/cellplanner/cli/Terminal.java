package cellplanner.cli;

import cellplanner.system.ErrorLog;
import java.io.PrintWriter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicBoolean;

/** Where a command writes, and how it hears of Ctrl+C. Results go to {@code out}, and all else to {@code err}. */
record Terminal(PrintWriter out, PrintWriter err, AtomicBoolean interrupted) {
    /** The real terminal. The first Ctrl+C stops the search and the second ends the program. */
    static Terminal system() {
        Charset charset = charset();
        AtomicBoolean interrupted = new AtomicBoolean();
        onCtrlC(() -> {
            if (interrupted.getAndSet(true)) {
                System.exit(Exit.INTERRUPTED);
            }
        });
        Terminal terminal = new Terminal(
                new PrintWriter(new CodePageWriter(System.out, charset), true),
                new PrintWriter(new CodePageWriter(System.err, charset), true),
                interrupted);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> terminal.reportFault(fault, ErrorLog.usual()));
        return terminal;
    }

    /** Tells of an error that nothing expected. The details go to the log, or here if that cannot be written. */
    void reportFault(Throwable fault, ErrorLog log) {
        err.println("This is a fault in Cell Planner, not in your data: " + fault);
        if (log.add(fault)) {
            err.println("Please report it, and send the file " + log.file());
        } else {
            err.println("Please report it with these lines.");
            fault.printStackTrace(err);
        }
        err.flush();
    }

    boolean stopped() {
        return interrupted.get();
    }

    /** What Java knows of the terminal's encoding, or else UTF-8. ASCII only means that no locale is set. */
    private static Charset charset() {
        String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
        return Charset.isSupported(name) && !Charset.forName(name).equals(StandardCharsets.US_ASCII)
                ? Charset.forName(name)
                : StandardCharsets.UTF_8;
    }

    /**
     * A shutdown hook could not choose the exit code without skipping the other hooks, one of which removes the unpacked
     * MIP library. This goes by reflection, because naming the class draws a compiler warning that cannot be silenced.
     */
    private static void onCtrlC(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException expected) {
            // Where the JVM keeps its signals, as under -Xrs, Ctrl+C simply ends the program.
        }
    }
}
