package cellplanner.ui.solve;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.ResourceElement;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A plant and a plan with one line of every kind but purchases, small enough to cost by hand. */
public final class PricedShop {
    private PricedShop() {}

    /** A trip costs €10, and costs are compared over 3 periods. */
    public static Plant plant() {
        Plant plant = new Sketch(2)
                .part("Shaft", "Turning=40", "Marking=1")
                .part("Plate", "Milling=50", "Marking=2", "Hardening=20", "Painting=4")
                .part("Washer", "Stamping=1")
                .machine("Lathe", 100, 400, "Turning")
                .machine("Mill", 100, 300, "Milling")
                .machine("Marker", 100, 900, "Marking")
                .machine("Furnace", 25, 700, "Hardening")
                .worker("Ann", 100, 500, "Turning")
                .worker("Bob", 100, 500, "Milling")
                .worker("Cy", 100, 500, "Hardening")
                .settings(settings -> settings.withTripCost(BigDecimal.TEN).withHorizon(BigDecimal.valueOf(3)))
                .plant();
        return plant.withResources(
                        Kind.MACHINE,
                        plant.machines().stream()
                                .map(each -> each.withShared(each.name().equals("Furnace")))
                                .toList())
                .withParts(plant.parts().stream()
                        .map(each -> each.name().equals("Washer") ? each.withOutsidePrice(BigDecimal.valueOf(7)) : each)
                        .toList())
                .withElements(Map.of(
                        "Marking", new ResourceElement(BigDecimal.ONE, BigDecimal.valueOf(50), null),
                        "Painting", new ResourceElement(BigDecimal.ONE, null, BigDecimal.valueOf(2))));
    }

    /** Training €50, two trips 3 × €20, painting 3 × €8 and the washer 3 × €7: €155. */
    public static Plan plan() {
        return Sketch.plan("Shaft | Lathe Marker | Ann", "Plate | Mill | Bob")
                .withCell(Plan.SHARED, Sketch.plan("| Furnace | Cy").cell(0))
                .with(new Item(Kind.PART, "Washer"), Plan.OUTSIDE)
                .withOperation("Plate", "Marking", 0)
                .withOperation("Plate", "Hardening", Plan.SHARED)
                .withOperation("Plate", "Painting", Plan.OUTSIDE)
                .withTraining(List.of(new Training("Ann", 0, 0, "Marking")));
    }

    public static Judgement judged() {
        return Judge.judge(plant(), plan());
    }
}
