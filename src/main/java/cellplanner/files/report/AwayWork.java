package cellplanner.files.report;

import cellplanner.plan.Judgement;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An operation that is done in another cell, in the shared area or at a supplier. */
public record AwayWork(Part part, String re, int home, int place) {
    /** By home, and then in the plant's order of parts. */
    public static List<AwayWork> of(Judgement judgement) {
        Whereabouts whereabouts = Whereabouts.of(judgement.plan());
        List<AwayWork> all = new ArrayList<>();
        for (Part part : judgement.plant().parts()) {
            int home = whereabouts.home(part.name());
            for (String re : part.times().keySet()) {
                int place = whereabouts.place(part.name(), re);
                if (place != home) {
                    all.add(new AwayWork(part, re, home, place));
                }
            }
        }
        all.sort(Comparator.comparingInt(AwayWork::home));
        return all;
    }

    /** Of machine work. */
    public BigDecimal seconds() {
        return part.work(re);
    }
}
