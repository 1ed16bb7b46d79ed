package cellplanner.solver.linear;

import cellplanner.plan.Training;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The variables for which REs each copy of a worker learns. */
final class TrainingVariables {
    /**
     * One copy that may learn.
     *
     * @param copy from 0
     * @param copies how many of that worker stand in its place
     * @param lessons by RE
     */
    record Learner(Resource worker, int place, int copy, Variable copies, Map<String, Variable> lessons) {
        /** As in "worker3_cell2_copy1". */
        String name() {
            return copies.name() + "_copy" + (copy + 1);
        }
    }

    private final Plant plant;
    private final Map<Variable, List<Learner>> learners = new LinkedHashMap<>();

    TrainingVariables(Plant plant) {
        this.plant = plant;
    }

    /** The REs that a resource may learn, whether any part needs them or not. */
    static List<String> learnable(Plant plant, Kind kind, Resource resource) {
        return kind != Kind.WORKER || resource.maxNewSkills() == 0
                ? List.of()
                : plant.res().stream()
                        .filter(re -> plant.element(re).trainingCost() != null
                                && !resource.res().contains(re))
                        .toList();
    }

    /** Lets the first so many copies of a worker in a place learn. */
    void add(Resource worker, int place, Variable copies, int count) {
        for (int copy = 0; copy < count; copy++) {
            Learner learner = new Learner(worker, place, copy, copies, new LinkedHashMap<>());
            for (String re : learnable(plant, Kind.WORKER, worker)) {
                learner.lessons()
                        .put(
                                re,
                                new Variable(
                                        learner.name() + "_learns_re"
                                                + (plant.res().indexOf(re) + 1),
                                        1));
            }
            learners.computeIfAbsent(copies, first -> new ArrayList<>()).add(learner);
        }
    }

    /** Those among the copies of a resource in one place. */
    List<Learner> among(Variable copies) {
        return learners.getOrDefault(copies, List.of());
    }

    List<Payment> payments() {
        List<Payment> payments = new ArrayList<>();
        forEach(learner -> learner.lessons()
                .forEach((re, lesson) -> payments.add(new Payment(
                        List.of(lesson),
                        0,
                        Objects.requireNonNull(plant.element(re).trainingCost()),
                        true))));
        return payments;
    }

    List<Training> training(Predicate<Variable> chosen) {
        List<Training> training = new ArrayList<>();
        forEach(learner -> learner.lessons().forEach((re, lesson) -> {
            if (chosen.test(lesson)) {
                training.add(new Training(learner.worker().name(), learner.place(), learner.copy(), re));
            }
        }));
        return training;
    }

    /** Only a copy that is there learns, and no more than its Max new skills. */
    void rows(Consumer<Row> model) {
        forEach(learner -> {
            for (Variable lesson : learner.lessons().values()) {
                model.accept(Row.atMost("present_" + lesson.name(), 0)
                        .plus(learner.copy() + 1L, lesson)
                        .plus(-1, learner.copies()));
            }
            int most = learner.worker().maxNewSkills();
            if (most < learner.lessons().size()) {
                model.accept(Row.atMost("max_new_skills_" + learner.name(), most)
                        .plus(1, learner.lessons().values()));
            }
        });
    }

    private void forEach(Consumer<Learner> action) {
        learners.values().forEach(some -> some.forEach(action));
    }
}
