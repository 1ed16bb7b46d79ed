package cellplanner.files.report;

import cellplanner.plan.BillLine;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the sheets and the PDF report both say of one cell, or of the shared area. */
public record PlaceFigures(Judgement judgement, int place) {
    private static final int RES_SHOWN = 3;

    public static List<PlaceFigures> of(Judgement judgement) {
        return judgement.places().stream()
                .map(place -> new PlaceFigures(judgement, place))
                .toList();
    }

    public String title() {
        return judgement.plan().title(place);
    }

    public int count(Kind kind) {
        return judgement.plan().cell(place).names(kind).size();
    }

    public List<BillLine> lines() {
        return judgement.bill().lines().stream()
                .filter(line -> line.place() == place)
                .toList();
    }

    public BigDecimal cost() {
        return lines().stream().map(BillLine::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The copies of a resource that are bought or hired for this place. */
    public long added(Item resource) {
        return judgement.duplicates().stream()
                .filter(each -> each.cell() == place && each.resource().equals(resource))
                .count();
    }

    public double highestLoad() {
        return judgement.report(place).loads().stream()
                .mapToDouble(Load::utilisation)
                .max()
                .orElse(0);
    }

    public @Nullable Headroom headroom() {
        return judgement.report(place).headroom();
    }

    /** "Turning and Milling (machines)"; empty when no capacity limits the place. */
    public String bottleneck() {
        Headroom headroom = headroom();
        return headroom == null
                ? ""
                : Words.list(headroom.res(), RES_SHOWN) + " (" + headroom.kind().noun() + "s)";
    }
}
