package cellplanner.ui;

import cellplanner.files.WorkbookFile;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.tables.Reading;
import cellplanner.ui.start.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reads and solves a sample unseen while JavaFX starts, so that the user's first file does not wait for classes. */
final class WarmUp {
    private WarmUp() {}

    /** The folder is the one that holds the preferences. */
    static void start(Path folder) {
        Thread thread = new Thread(() -> run(folder), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run(Path folder) {
        Plant plant;
        try {
            Path sample = Sample.all().get(0).copyInto(folder.resolve("warm-up"));
            plant = Reading.of(WorkbookFile.open(sample).contents().tables()).draft();
        } catch (IOException e) {
            // Only time is lost. Whatever is wrong will be reported if the user opens a sample.
            return;
        }
        AtomicBoolean found = new AtomicBoolean();
        Plan plan = Solver.solve(
                        plant,
                        SolveOptions.defaults().withThreads(1),
                        found::get,
                        outcome -> found.set(outcome.plan() != null))
                .plan();
        if (plan != null) {
            Judge.judge(plant, plan);
        }
    }
}
