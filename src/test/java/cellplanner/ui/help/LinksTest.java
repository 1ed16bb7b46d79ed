package cellplanner.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinksTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

    private record Link(Path page, Path file, String anchor) {}

    @Test
    void everyLinkLeadsToAFileAndToItsHeading() throws IOException {
        List<Link> broken = new ArrayList<>();
        for (Link link : links()) {
            if (!Files.exists(link.file())
                    || !(link.anchor().isEmpty() || anchors(link.file()).contains(link.anchor()))) {
                broken.add(link);
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPictureIsShown() throws IOException {
        assertThat(links().stream().map(Link::file)).containsAll(filesIn("docs/images"));
    }

    private static List<Link> links() throws IOException {
        List<Path> pages = new ArrayList<>(filesIn("docs"));
        pages.add(Path.of("README.md"));
        List<Link> links = new ArrayList<>();
        for (Path page : pages) {
            LOCAL_LINK.matcher(Files.readString(page)).results().forEach(found -> {
                Path file = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                links.add(new Link(page, file.normalize(), found.group(2)));
            });
        }
        return links;
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> HelpWindow.anchor(line.replaceFirst("#+ ", "")))
                .toList();
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
