package cellplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.system.ErrorLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IBM850       | -EUR 86,000 for 2 × Fräse, Lozysko - "Saft"...
            IBM437       | -EUR 86,000 for 2 x Fräse, Lozysko - "Saft"...
            windows-1250 | -€86,000 for 2 × Fräse, Łożysko – “Şaft”…
            """)
    void whatACodePageLacksIsSpeltOut(String page, String expected) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = new PrintWriter(new CodePageWriter(bytes, Charset.forName(page)))) {
            out.print("−€86,000 for 2 × Fräse, Łożysko – “Şaft”…");
        }
        assertThat(bytes.toString(Charset.forName(page))).isEqualTo(expected);
    }

    @Test
    void aFaultGoesToTheLog(@TempDir Path folder) throws IOException {
        StringWriter err = new StringWriter();
        ErrorLog log = new ErrorLog(folder);
        new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), new AtomicBoolean())
                .reportFault(new IllegalStateException("no such cell"), log);

        assertThat(err.toString())
                .contains("no such cell", log.file().toString())
                .doesNotContain("\tat ");
        assertThat(log.read()).contains("no such cell", "aFaultGoesToTheLog");
    }
}
