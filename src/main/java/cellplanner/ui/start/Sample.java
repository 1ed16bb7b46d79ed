package cellplanner.ui.start;

import cellplanner.files.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A synthetic workbook that is shipped with the program. */
public record Sample(String file, String title, String description) {
    private static final String FOLDER = "/cellplanner/samples/";

    public static List<Sample> all() {
        try (InputStream in = stream("index.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .map(fields -> new Sample(fields[0], fields[1], fields[2]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the sample into a folder, because workbooks are read from files. */
    public Path copyInto(Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve(file);
        try (InputStream in = stream(file)) {
            SafeFile.write(copy, in::transferTo);
        }
        return copy;
    }

    private static InputStream stream(String name) {
        return Objects.requireNonNull(Sample.class.getResourceAsStream(FOLDER + name), name);
    }
}
