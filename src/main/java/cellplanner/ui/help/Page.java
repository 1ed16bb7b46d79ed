package cellplanner.ui.help;

import atlantafx.base.theme.Styles;
import cellplanner.ui.theme.Nodes;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** One Markdown page of the manual, laid out as JavaFX nodes. */
final class Page extends VBox {
    static final String FOLDER = "/cellplanner/help/";
    private static final double WIDTH = 720;

    private final Consumer<String> follow;
    private final List<Label> headings = new ArrayList<>();
    private final List<Label> sections = new ArrayList<>();

    /** The consumer hears the target of a link that the user follows. */
    Page(String markdown, Consumer<String> follow) {
        this.follow = follow;
        getStyleClass().add("help-page");
        Parser parser =
                Parser.builder().extensions(List.of(TablesExtension.create())).build();
        children(parser.parse(markdown)).forEach(child -> getChildren().add(block(child)));
    }

    /** The title and the sections, in order. */
    List<Label> sections() {
        return sections;
    }

    /** The headings of every level, in order. */
    List<Label> headings() {
        return headings;
    }

    private Node block(org.commonmark.node.Node node) {
        if (node instanceof Heading heading) {
            Label label = Nodes.wrapping(plain(heading), "heading-" + Math.min(3, heading.getLevel()));
            headings.add(label);
            if (heading.getLevel() <= 2) {
                sections.add(label);
            }
            return label;
        } else if (node instanceof Paragraph) {
            return node.getFirstChild() instanceof Image image ? picture(image) : flow(node);
        } else if (node instanceof ListBlock) {
            return list(node);
        } else if (node instanceof TableBlock) {
            return table(node);
        } else if (node instanceof FencedCodeBlock code) {
            return Nodes.wrapping(code.getLiteral().stripTrailing(), "code", "code-block");
        } else if (node instanceof IndentedCodeBlock code) {
            return Nodes.wrapping(code.getLiteral().stripTrailing(), "code", "code-block");
        }
        return new VBox(6, children(node).stream().map(this::block).toArray(Node[]::new));
    }

    private Node list(org.commonmark.node.Node list) {
        VBox box = new VBox(6);
        for (org.commonmark.node.Node item : children(list)) {
            String marker = list instanceof OrderedList ? (box.getChildren().size() + 1) + "." : "•";
            Node body = block(item);
            HBox.setHgrow(body, Priority.ALWAYS);
            box.getChildren().add(new HBox(Nodes.label(marker, "marker"), body));
        }
        return box;
    }

    private Node table(org.commonmark.node.Node table) {
        List<List<org.commonmark.node.Node>> rows = children(table).stream()
                .flatMap(section -> children(section).stream())
                .map(Page::children)
                .toList();
        GridPane grid = new GridPane();
        double[] weights = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < weights.length; column++) {
                org.commonmark.node.Node cell = rows.get(row).get(column);
                TextFlow flow = flow(cell);
                flow.getStyleClass().add(row == 0 ? "head-cell" : "body-cell");
                grid.add(flow, column, row);
                weights[column] =
                        Math.max(weights[column], Math.sqrt(plain(cell).length() + 1.0));
            }
        }
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            // Percentages that add up to more than 100 act as weights.
            column.setPercentWidth(100 * weight);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private static Node picture(Image image) {
        URL url = Page.class.getResource(FOLDER + image.getDestination());
        if (url == null) {
            return Nodes.wrapping(plain(image), Styles.TEXT_MUTED);
        }
        ImageView view = new ImageView(new javafx.scene.image.Image(url.toExternalForm(), true));
        view.setPreserveRatio(true);
        view.fitWidthProperty().bind(view.getImage().widthProperty().map(width -> Math.min(WIDTH, width.intValue())));
        view.setAccessibleText(plain(image));
        VBox frame = new VBox(view);
        frame.getStyleClass().add("picture");
        frame.setMaxWidth(USE_PREF_SIZE);
        return frame;
    }

    private TextFlow flow(org.commonmark.node.Node parent) {
        TextFlow flow = new TextFlow();
        flow.setLineSpacing(3);
        children(parent).forEach(child -> flow.getChildren().add(inline(child)));
        return flow;
    }

    private Node inline(org.commonmark.node.Node node) {
        if (node instanceof Link link && HelpWindow.holds(link.getDestination())) {
            Hyperlink hyperlink = new Hyperlink(plain(link));
            hyperlink.setOnAction(event -> follow.accept(link.getDestination()));
            return hyperlink;
        }
        javafx.scene.text.Text text = new javafx.scene.text.Text(plain(node));
        if (node instanceof StrongEmphasis) {
            text.getStyleClass().add(Styles.TEXT_BOLD);
        } else if (node instanceof Emphasis) {
            text.getStyleClass().add(Styles.TEXT_ITALIC);
        } else if (node instanceof Code) {
            text.getStyleClass().add("code");
        }
        return text;
    }

    private static String plain(org.commonmark.node.Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof SoftLineBreak) {
            return " ";
        }
        return String.join("", children(node).stream().map(Page::plain).toList());
    }

    private static List<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), child -> child != null, org.commonmark.node.Node::getNext)
                .toList();
    }
}
