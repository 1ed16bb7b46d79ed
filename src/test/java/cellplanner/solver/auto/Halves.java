package cellplanner.solver.auto;

import cellplanner.solver.Engine;
import cellplanner.solver.Search;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.proof.Prover;

/** Pieces of the default engine as engines of their own, so that no other piece can cover for them. */
public enum Halves implements Engine {
    PROOF,
    RELAXATION;

    @Override
    public void run(Search search) {
        IndexedPlant problem = new IndexedPlant(search.plant());
        if (this == PROOF) {
            Prover.prove(search, problem, search::over);
        } else {
            Prover.relax(search, problem, search::over);
        }
    }
}
