package cellplanner.ui.plan;

import cellplanner.plan.Plan;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.whatif.HandMoves;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** What can be done by hand with one item or operation of the plan. It offers only what the plant allows. */
final class MoveMenu {
    private final HandMoves hand;
    private final Selection selection;
    private final Plan plan;

    private MoveMenu(HandMoves hand, Selection selection, Plan plan) {
        this.hand = hand;
        this.selection = selection;
        this.plan = plan;
    }

    static List<MenuItem> items(Movable what, HandMoves hand, Selection selection) {
        Plan plan = hand.plan();
        if (plan == null) {
            return List.of();
        }
        MoveMenu menu = new MoveMenu(hand, selection, plan);
        List<List<MenuItem>> groups = what.re() != null
                ? List.of(menu.moves(what))
                : List.of(
                        menu.moves(what),
                        menu.operations(what.placement()),
                        menu.pins(what.placement()),
                        menu.copies(what.placement()),
                        menu.training(what.placement()));
        List<MenuItem> items = new ArrayList<>();
        for (List<MenuItem> group : groups) {
            if (!items.isEmpty() && !group.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            items.addAll(group);
        }
        return items;
    }

    private List<MenuItem> moves(Movable what) {
        return what.places(hand).stream()
                .filter(place -> place != what.place())
                .map(place -> Nodes.item(label(what, place), () -> selection.select(what.moveTo(place, hand))))
                .toList();
    }

    private String label(Movable what, int place) {
        if (what.re() == null) {
            return place == Plan.OUTSIDE ? "Buy it in" : "Move to " + plan.mention(place);
        }
        return (plan.cell(place).copies(what.item()) > 0 ? "Bring home to " : "Send to ")
                + PlanWords.place(plan, place);
    }

    private List<MenuItem> operations(Placement part) {
        if (part.item().kind() != Kind.PART || part.cell() < 0) {
            return List.of();
        }
        Whereabouts whereabouts = Whereabouts.of(plan);
        List<MenuItem> operations = new ArrayList<>();
        for (String re : hand.operations(part.item().name())) {
            int place = whereabouts.place(part.item().name(), re);
            String now = place == part.cell()
                    ? "at home"
                    : place == Plan.OUTSIDE ? "at a supplier" : "in " + plan.mention(place);
            operations.addAll(submenu(re + ", now " + now, moves(new Movable(new Placement(part.item(), place), re))));
        }
        return submenu("Move one operation", operations);
    }

    private List<MenuItem> pins(Placement placement) {
        int here = placement.cell();
        return here < 0
                ? List.of()
                : List.of(
                        Nodes.item(
                                hand.pinned(placement) ? "Unpin" : "Pin in " + plan.mention(here),
                                () -> hand.togglePin(placement)),
                        Nodes.item("Pin everything in " + plan.mention(here), () -> hand.pinCell(here)));
    }

    private List<MenuItem> copies(Placement placement) {
        Item item = placement.item();
        if (item.kind() == Kind.PART) {
            return List.of();
        }
        List<MenuItem> places = hand.places(item).stream()
                .map(place -> Nodes.item(plan.title(place), () -> {
                    hand.addCopy(new Placement(item, place));
                    selection.select(new Placement(item, place));
                }))
                .toList();
        MenuItem remove = Nodes.item("Do without this one", () -> hand.removeCopy(placement));
        remove.setDisable(!hand.duplicated(item));
        List<MenuItem> items = new ArrayList<>(submenu(PlanWords.action(item.kind()) + " another for", places));
        items.add(remove);
        return items;
    }

    private List<MenuItem> training(Placement worker) {
        List<MenuItem> items = new ArrayList<>(submenu(
                "Teach",
                hand.teachable(worker).stream()
                        .map(lesson -> Nodes.item(lesson.re(), () -> hand.toggle(lesson)))
                        .toList()));
        LoadWords.training(plan, worker)
                .forEach(lesson -> items.add(Nodes.item("Do not teach " + lesson.re(), () -> hand.toggle(lesson))));
        return items;
    }

    /** Nothing, where there is nothing to choose. */
    private static List<MenuItem> submenu(String label, List<MenuItem> items) {
        Menu menu = new Menu(label);
        menu.setMnemonicParsing(false);
        menu.getItems().addAll(items);
        return items.isEmpty() ? List.of() : List.of(menu);
    }
}
