package cellplanner.ui.plan;

import cellplanner.plan.Judgement;
import cellplanner.ui.document.Document;
import cellplanner.ui.flow.FlowView;
import cellplanner.ui.solve.Lane;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The Flow view as a tab. It is made when it is first opened, so that start-up loads none of its classes. */
final class FlowPage implements PlanView {
    private final Document document;
    private final Lane lane;
    private @Nullable FlowView view;

    FlowPage(Document document, Lane lane) {
        this.document = document;
        this.lane = lane;
    }

    @Override
    public Node node() {
        return view().node();
    }

    @Override
    public void show(Judgement judgement) {
        view().show(judgement);
    }

    @Override
    public Node picture(Judgement judgement) {
        return view().picture();
    }

    private FlowView view() {
        if (view == null) {
            view = new FlowView(document.selectedProperty(), lane);
        }
        return view;
    }
}
