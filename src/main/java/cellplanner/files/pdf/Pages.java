package cellplanner.files.pdf;

import cellplanner.diagram.Bounds;
import cellplanner.diagram.Drawing;
import cellplanner.diagram.Ink;
import cellplanner.diagram.Pen;
import cellplanner.diagram.Ruler;
import cellplanner.diagram.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Fills A4 pages from top to bottom, and goes on to a new one when one is full. */
final class Pages {
    static final double MARGIN = 42;
    static final double PAGE_WIDTH = 595.28;
    static final double PAGE_HEIGHT = 841.89;
    static final double WIDTH = PAGE_WIDTH - 2 * MARGIN;
    /** What a page holds above its footer. */
    static final double HEIGHT = PAGE_HEIGHT - 2 * MARGIN - 10;

    static final TextStyle BODY = TextStyle.LABEL.sized(9.5);
    static final TextStyle HEADING = BODY.sized(11.5).bolder();
    static final TextStyle TITLE = BODY.sized(19).bolder();

    private static final double ABOVE_HEADING = 14;
    private static final double BELOW_TEXT = 4;
    private static final double SMALLEST_SCALE = 0.8;
    /** What a drawing may take, to fit beneath a title and a heading. */
    private static final double TALLEST = HEIGHT - 90;

    /** A finished page. Only the first of each chapter has a bookmark. */
    record Page(String bookmark, Drawing drawing) {}

    private record Draft(String bookmark, Pen pen) {}

    private final Ruler ruler;
    private final double height;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Drawing> waiting = new ArrayList<>();
    private String chapter = "";
    private double used;

    Pages(Ruler ruler) {
        this(ruler, HEIGHT);
    }

    private Pages(Ruler ruler, double height) {
        this.ruler = ruler;
        this.height = height;
    }

    Ruler ruler() {
        return ruler;
    }

    /** Begins a chapter on a new page. */
    void chapter(String title, Ink ink) {
        chapter = title;
        newPage(title);
        add(title(title, ink));
    }

    /** Adds one chapter, which is shrunk a little if that keeps it on one page. */
    void compact(Consumer<Pages> writer) {
        Pages tall = new Pages(ruler, HEIGHT / SMALLEST_SCALE);
        writer.accept(tall);
        if (tall.drafts.size() == 1) {
            singlePage(tall.chapter, tall.drafts.get(0).pen().finish(WIDTH, tall.used));
        } else {
            writer.accept(this);
        }
    }

    /** A chapter that is one drawing, and never more than one page. */
    void singlePage(String bookmark, Drawing drawing) {
        newPage(bookmark);
        put(drawing.within(WIDTH, HEIGHT));
    }

    /** A title above a bar of colour. */
    Drawing title(String title, Ink ink) {
        Pen pen = new Pen(ruler);
        double bottom = pen.text(title, TITLE, 0, 0, WIDTH) + 2;
        pen.fill(new Bounds(0, bottom, WIDTH, 3), ink);
        return pen.finish(WIDTH, bottom + 10);
    }

    /** It goes on the page where what follows it begins. */
    void heading(String text) {
        Pen pen = new Pen(ruler);
        waiting.add(pen.finish(WIDTH, pen.text(text, HEADING, 0, ABOVE_HEADING, WIDTH) + BELOW_TEXT));
    }

    void paragraph(String text, TextStyle style) {
        lines(text, style, 0);
    }

    void bullets(List<String> sentences) {
        sentences.forEach(sentence -> lines(sentence, BODY, BODY.size()));
    }

    /** A short one stays in one piece. A long one has its headings on each page. */
    void table(Table table) {
        Drawing whole = table.draw(ruler);
        if (whole.height() < HEIGHT / 4) {
            add(whole);
        } else {
            List<Drawing> rows = table.rows(ruler);
            for (int n = 0; n < rows.size(); n++) {
                if (n == 0 || !fits(rows.get(n))) {
                    waiting.add(table.headings(ruler));
                }
                add(rows.get(n));
            }
        }
        used += BELOW_TEXT;
    }

    /** One that is too large for a page is shrunk. */
    void add(Drawing drawing) {
        Drawing fitted = drawing.within(WIDTH, TALLEST);
        if (!fits(fitted)) {
            newPage("");
            Pen pen = new Pen(ruler);
            put(pen.finish(WIDTH, pen.text(chapter + ", continued", TextStyle.NOTE, 0, 0, WIDTH) + BELOW_TEXT));
        }
        waiting.forEach(this::put);
        waiting.clear();
        put(fitted);
    }

    List<Page> finish(String plant, String date) {
        List<Page> pages = new ArrayList<>();
        double top = PAGE_HEIGHT - MARGIN;
        for (Draft draft : drafts) {
            Pen pen = new Pen(ruler);
            pen.add(draft.pen().finish(WIDTH, height), MARGIN, MARGIN);
            pen.rule(MARGIN, top - 3, WIDTH, Ink.RULE);
            pen.text(
                    ruler.shorten(plant, TextStyle.NOTE, WIDTH / 2) + " · " + date, TextStyle.NOTE, MARGIN, top, WIDTH);
            String number = "Page " + (pages.size() + 1) + " of " + drafts.size();
            pen.text(number, TextStyle.NOTE, MARGIN, top, WIDTH, Pen.Align.RIGHT);
            pages.add(new Page(draft.bookmark(), pen.finish(PAGE_WIDTH, PAGE_HEIGHT)));
        }
        return pages;
    }

    /** Line by line, so that a page can end within the text. An indented text gets a bullet. */
    private void lines(String text, TextStyle style, double indent) {
        boolean first = true;
        for (String line : ruler.wrap(text, style, WIDTH - indent)) {
            Pen pen = new Pen(ruler);
            if (first && indent > 0) {
                pen.text("•", style, 0, 0, indent);
            }
            add(pen.finish(WIDTH, pen.text(line, style, indent, 0, WIDTH - indent)));
            first = false;
        }
        used += BELOW_TEXT;
    }

    private boolean fits(Drawing drawing) {
        return used + waiting.stream().mapToDouble(Drawing::height).sum() + drawing.height() <= height;
    }

    private void put(Drawing drawing) {
        drafts.get(drafts.size() - 1).pen().add(drawing, 0, used);
        used += drawing.height();
    }

    private void newPage(String bookmark) {
        drafts.add(new Draft(bookmark, new Pen(ruler)));
        used = 0;
    }
}
