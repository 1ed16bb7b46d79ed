package cellplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real program in a process of its own, with neither JavaFX nor the MIP library on its class path. */
class ProcessTest {
    /** A build that runs in the background ignores Ctrl+C, and its children would inherit that. */
    private static final List<String> HEEDING_CTRL_C = List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV");

    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "One process cannot send Ctrl+C to another there")
    void ctrlCStillReportsAndExportsTheBestPlan() throws IOException, InterruptedException {
        Path plant = folder.resolve("plant.xlsx");
        Path export = folder.resolve("plan.xlsx");
        Run.of("generate", "--out", plant, "--style", "shop", "--parts", 300);
        Process process =
                start(HEEDING_CTRL_C, "solve", plant.toString(), "--json", Run.PATIENT, "--out", export.toString());
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            assertThat(err.readLine()).contains(" s: cost ");
            new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
            Run run = finish(process);

            assertThat(run.exit()).isZero();
            assertThat(run.json().get("status").asText()).isEqualTo("feasible");
            assertThat(run.json().get("seconds").asDouble()).isLessThan(600);
            assertThat(Run.of("check", export, "--json").json().get("cost"))
                    .isEqualTo(run.json().get("cost"));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void withoutTheMipLibraryTheMessageSaysWhy() throws IOException, InterruptedException {
        Run run = finish(start(List.of(), "solve", Run.SMALL, "--engine", "ip"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith("The ip engine is not available").hasLineCount(1);
    }

    private Process start(List<String> wrapper, String... args) throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(javafx-|ortools-(linux|darwin|win32)).*"))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, "cellplanner.Main"));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .start();
    }

    private Run finish(Process process) throws IOException, InterruptedException {
        String err = process.errorReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n"));
        return new Run(process.waitFor(), Files.readString(folder.resolve("out")), err);
    }
}
