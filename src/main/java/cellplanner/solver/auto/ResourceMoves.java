package cellplanner.solver.auto;

/**
 * Moves of machines and workers. One is a short chain: a copy is taken out or brought in, the gap that this leaves may
 * be filled in turn, and then the lots follow. Without the lots following, almost every such move would look bad.
 */
final class ResourceMoves {
    private static final int LONGEST_CHAIN = 6;
    private static final double EXTEND_CHANCE = 0.5;
    private static final double FIX_CHANCE = 0.45;
    private static final double BUY_CHANCE = 0.65;

    /** More energy than this is seldom won back by sending lots away. */
    private static final double MOST_RELIEF = 1.5;

    private static final int NONE = -1;

    private final Layout layout;
    private final Coverage coverage;
    private final Problem problem;
    private final LotMoves lots;
    private final Dice dice;
    private final int[] found;
    private final Members affected;
    private final Members gained;
    private final Members lost;
    private final Members losers;

    // The chain so far.
    private int p;
    private Crew crew;
    private int gapCell;
    private int gapResource;
    private int gainCell;
    private int gainResource;

    ResourceMoves(Layout layout, LotMoves lots, Dice dice) {
        this.layout = layout;
        this.lots = lots;
        this.dice = dice;
        coverage = layout.coverage;
        problem = layout.problem;
        found = new int[problem.lots.length];
        affected = new Members(found.length);
        gained = new Members(problem.cells * problem.res);
        lost = new Members(problem.cells * problem.res);
        losers = new Members(problem.cells);
        crew = layout.crews[0];
    }

    /** Tries one chain, and keeps it if the energy rises by no more than the tolerance. */
    void step(double tolerance) {
        double limit = layout.energy() + tolerance;
        p = dice.below(layout.crews.length);
        crew = layout.crews[p];
        gapCell = NONE;
        gainCell = NONE;
        losers.clear();
        gained.clear();
        lost.clear();
        boolean begun = (dice.chance(FIX_CHANCE) && fixSomething()) || sendHome();
        if (!begun) {
            takeOut(dice.below(problem.cells), NONE);
        }
        for (int link = 0; link < LONGEST_CHAIN && layout.mark() > 0 && dice.chance(EXTEND_CHANCE); link++) {
            if (!sendHome()) {
                extend();
            }
        }
        if (layout.mark() == 0) {
            return;
        }
        if (layout.penalties.money(layout.cost()) > limit || !follow(limit)) {
            layout.undo(0);
        }
        layout.commit();
    }

    private boolean follow(double limit) {
        if (!promising(limit)) {
            return false;
        }
        for (int n = 0; n < affected.size(); n++) {
            if (coverage.lacking(affected.get(n)) > 0) {
                lots.rehouse(affected.get(n));
            }
        }
        if (layout.plainEnergy() > limit) {
            return false;
        }
        if (layout.share() > limit + MOST_RELIEF) {
            return false;
        }
        for (int k = 0; k < problem.cells && layout.energy() > limit; k++) {
            if (losers.has(k)) {
                lots.relieve(p, k, limit);
            }
        }
        return layout.energy() <= limit;
    }

    /** Finds the lots that want to move, and tells whether the energy could be within the limit once they have. */
    private boolean promising(double limit) {
        affected.clear();
        double hope = layout.plainEnergy();
        for (int n = 0; n < gained.size(); n++) {
            int cell = gained.get(n) / problem.res;
            for (int i = coverage.strandedNeeding(gained.get(n) % problem.res, found) - 1; i >= 0; i--) {
                int lot = found[i];
                int better = coverage.lacking(lot) - coverage.lacking(lot, cell);
                if (better > 0 && !affected.has(lot)) {
                    affected.set(lot, true);
                    hope -= better * layout.penalties.lack[lot];
                }
            }
        }
        int drawn = affected.size();
        for (int n = 0; n < lost.size(); n++) {
            int cell = lost.get(n) / problem.res;
            int re = lost.get(n) % problem.res;
            for (int i = crew.offering[cell][re] > 0 ? -1 : coverage.lotsNeeding(cell, re, found) - 1; i >= 0; i--) {
                if (!affected.has(found[i])) {
                    affected.set(found[i], true);
                    hope -= coverage.lacking(found[i]) * layout.penalties.lack[found[i]];
                }
            }
        }
        for (int n = drawn; n < affected.size() && hope <= limit; n++) {
            int lot = affected.get(n);
            int least = coverage.lacking(lot);
            for (int k = 0; k < problem.cells && least > 0; k++) {
                least = Math.min(least, coverage.lacking(lot, k));
            }
            hope += least * layout.penalties.lack[lot];
        }
        return hope <= limit;
    }

    /** Brings in something that a lot lacks or a cell is short of. */
    private boolean fixSomething() {
        if (coverage.stranded.size() > 0 && dice.chance(0.6)) {
            int lot = coverage.stranded.any(dice);
            int cell = dice.chance(0.5) ? layout.cellOf[lot] : dice.below(problem.cells);
            int[] needs = problem.lots[lot].needs;
            for (int n = 0, first = dice.below(needs.length); n < needs.length; n++) {
                int re = needs[(first + n) % needs.length];
                if (crew.offering[cell][re] == 0) {
                    return provide(re, cell);
                }
            }
            return false;
        }
        int cell = dice.below(problem.cells);
        if (crew.breaches[cell] > 0) {
            return crew.pool.count > 0 && bringIn(dice.below(crew.pool.count), cell);
        }
        int re = crew.overflow[cell] > 0 ? lots.shortRe(crew, cell) : NONE;
        return re != NONE && provide(re, cell);
    }

    /** Now and then, returns a copy that has left the cell that it had in the starting plan. */
    private boolean sendHome() {
        if (layout.home == null || dice.below(2) == 0) {
            return false;
        }
        int[][] home = layout.home.copies[p];
        int cell = gapCell == NONE ? dice.below(problem.cells) : gapCell;
        int count = crew.pool.count;
        for (int n = 0, first = dice.below(count); n < count; n++) {
            int resource = (first + n) % count;
            for (int k = 0; crew.copies[cell][resource] < home[cell][resource] && k < problem.cells; k++) {
                if (crew.copies[k][resource] > home[k][resource]
                        && crew.canLeave(resource, k)
                        && crew.hasRoom(resource, cell)) {
                    add(resource, cell);
                    remove(resource, k);
                    return true;
                }
            }
        }
        return false;
    }

    private void extend() {
        if (gapCell != NONE && (gainCell == NONE || dice.chance(0.6))) {
            int[] res = crew.pool.offers[gapResource];
            if (res.length == 0) {
                return;
            }
            int first = dice.below(res.length);
            int re = res[first];
            for (int n = 0; n < res.length; n++) {
                int gone = res[(first + n) % res.length];
                if (coverage.needed[gapCell][gone] > 0 && crew.offering[gapCell][gone] == 0) {
                    re = gone;
                    break;
                }
            }
            provide(re, gapCell);
        } else if (gainCell != NONE) {
            takeOut(gainCell, gainResource);
        }
    }

    private boolean provide(int re, int cell) {
        int[] providers = crew.pool.providers[re];
        return providers.length > 0 && bringIn(dice.any(providers), cell);
    }

    /** Buys a copy for the cell, or takes one from another cell. */
    private boolean bringIn(int resource, int cell) {
        if (!crew.hasRoom(resource, cell) || (cell == gapCell && resource == gapResource)) {
            return false;
        }
        int from = NONE;
        if (crew.placed[resource] >= crew.pool.most[resource] || !dice.chance(BUY_CHANCE)) {
            for (int n = 0, k = dice.below(problem.cells);
                    n < problem.cells && from == NONE;
                    n++, k = k + 1 == problem.cells ? 0 : k + 1) {
                from = k != cell && crew.canLeave(resource, k) ? k : NONE;
            }
        }
        if (from == NONE && crew.placed[resource] >= crew.pool.most[resource]) {
            return false;
        }
        add(resource, cell);
        if (from != NONE) {
            remove(resource, from);
        }
        return true;
    }

    /** Drops a copy from the cell or sends it to another, preferring one that is like the copy just brought in. */
    private void takeOut(int cell, int like) {
        Members present = crew.present[cell];
        if (present.size() == 0) {
            return;
        }
        int resource = present.any(dice);
        if (like != NONE && crew.pool.offers[like].length > 0) {
            int[] providers = crew.pool.providers[dice.any(crew.pool.offers[like])];
            for (int n = 0, first = dice.below(providers.length); n < providers.length; n++) {
                int other = providers[(first + n) % providers.length];
                if (other != like && crew.copies[cell][other] > 0) {
                    resource = other;
                    break;
                }
            }
        }
        if (resource == like || !crew.canLeave(resource, cell)) {
            return;
        }
        if (crew.placed[resource] > crew.pool.owned[resource] && dice.chance(0.7)) {
            remove(resource, cell);
        } else if (problem.cells > 1) {
            int to = gapCell != NONE && gapCell != cell && dice.chance(0.7) ? gapCell : dice.other(problem.cells, cell);
            if (crew.hasRoom(resource, to)) {
                add(resource, to);
                remove(resource, cell);
            }
        }
    }

    private void add(int resource, int cell) {
        layout.change(p, resource, cell, 1);
        for (int re : crew.pool.offers[resource]) {
            if (crew.offering[cell][re] == 1) {
                gained.set(cell * problem.res + re, true);
            }
        }
        gainCell = cell;
        gainResource = resource;
    }

    private void remove(int resource, int cell) {
        layout.change(p, resource, cell, -1);
        for (int re : crew.pool.offers[resource]) {
            if (crew.offering[cell][re] == 0 && coverage.needed[cell][re] > 0) {
                lost.set(cell * problem.res + re, true);
            }
        }
        losers.set(cell, true);
        gapCell = cell;
        gapResource = resource;
    }
}
