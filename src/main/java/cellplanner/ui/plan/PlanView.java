package cellplanner.ui.plan;

import cellplanner.plan.Judgement;
import javafx.scene.Node;

/** One way of looking at a plan. Only the view on screen is kept up to date. */
interface PlanView {
    Node node();

    void show(Judgement judgement);

    /** The whole view, as it should stand on a slide. It may be a new node that is in no scene yet. */
    Node picture(Judgement judgement);
}
