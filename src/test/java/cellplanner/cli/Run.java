package cellplanner.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** What one command printed, and how it ended. */
record Run(int exit, String out, String err) {
    static final String SMALL = "sample-workbooks/small-plant.xlsx";
    /** A time limit that no machine is slow enough to reach. */
    static final String PATIENT = "--time-limit=600";

    static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Commands.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), new AtomicBoolean()),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    /** All of standard output, which must be one JSON value and nothing else. */
    JsonNode json() {
        try {
            return JsonMapper.builder()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + this, e);
        }
    }
}
