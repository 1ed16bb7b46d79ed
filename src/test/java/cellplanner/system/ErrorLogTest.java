package cellplanner.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorLogTest {
    @TempDir
    Path folder;

    @Test
    void errorsOutliveTheProgramAndARepeatIsWrittenOnce() throws IOException {
        ErrorLog log = new ErrorLog(folder.resolve("new"));
        assertThat(log.read()).isEmpty();
        Throwable repeated = new IllegalStateException("Łożysko");
        log.add(repeated);
        log.add(repeated);
        new ErrorLog(folder.resolve("new")).add(new ArithmeticException("later"));

        assertThat(log.read()).containsOnlyOnce("Łożysko").containsSubsequence("Java ", "Łożysko", "later");
    }

    @Test
    void aFullLogIsSetAside() throws IOException {
        ErrorLog log = new ErrorLog(folder);
        log.add(new IllegalStateException("x".repeat(ErrorLog.MOST_BYTES)));
        log.add(new IllegalStateException("fresh"));

        assertThat(log.read()).contains("fresh").doesNotContain("xxx");
        assertThat(folder.resolve("errors.old.log")).content().contains("xxx");
    }

    @Test
    void aLogThatCannotBeWrittenSaysSo() throws IOException {
        assertThat(new ErrorLog(Files.createFile(folder.resolve("file"))).add(new IllegalStateException()))
                .isFalse();
    }
}
