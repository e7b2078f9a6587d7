package org.ihp.msfa.health.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Estimate;
import org.ihp.msfa.health.expectation.ExpectationLearner;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Piece;
import org.ihp.msfa.health.readings.Words;

/** The monitor learns whatever it is shown, so it says when that did not look healthy. */
final class StartingPoint {
    private static final double WEAKER = 0.15;
    private static final double DECLINE = 0.07;
    private static final double SURE = 3;

    private StartingPoint() {}

    /** Each doubt is a sentence. */
    static List<String> check(PlantLayout layout, Reference reference, List<Piece> pieces) {
        Tracker telling = new Situation(layout, reference, reference.expectations(), new Counters(Map.of())).capacity();
        if (telling == null) {
            return List.of();
        }
        // As learnt, since on/off channels that gave nothing have no part in it.
        Tracker tracker = new Tracker(reference.expectations().stream()
                .filter(each -> each.quantity() == telling.origin().quantity())
                .findFirst()
                .orElseThrow());
        List<String> doubts = new ArrayList<>();
        List<String> names = tracker.origin().frame().units();
        for (int unit = 0; names.size() > 1 && unit < names.size(); unit++) {
            double share = shareOfWeakestOther(tracker, unit, names.size());
            if (share < 1 - WEAKER) {
                doubts.add(
                        names.get(unit)
                                + " was already weaker than the other units while the plant was learnt: it gave "
                                + Words.percent(share)
                                + " of what the next weakest gave. Unless it is a smaller model, have it checked, and retrain after the repair.");
            }
        }
        int weak = doubts.size();
        for (int unit = 0; names.size() > 1 && unit < names.size(); unit++) {
            decline(tracker, pieces, unit, names.get(unit), doubts);
        }
        // Without an outdoor channel, a decline of all units is the season's as likely as theirs.
        if (doubts.size() == weak && tracker.origin().frame().hasOutdoor()) {
            decline(tracker, pieces, -1, "The plant", doubts);
        }
        return doubts;
    }

    /** 1 unless it is surely below every other unit that was seen well enough. */
    private static double shareOfWeakestOther(Tracker tracker, int unit, int count) {
        double closest = Double.NEGATIVE_INFINITY;
        for (int other = 0; other < count; other++) {
            Estimate gap = tracker.size(1L << unit, 1L << other);
            if (other != unit && gap.deviation() < -gap.value() / SURE) {
                closest = Math.max(closest, gap.value());
            } else if (other != unit && gap.deviation() < WEAKER / SURE) {
                return 1;
            }
        }
        return Double.isInfinite(closest) ? 1 : Math.exp(closest);
    }

    private static void decline(Tracker tracker, List<Piece> pieces, int unit, String subject, List<String> doubts) {

        Estimate change = ExpectationLearner.changeWithin(tracker.origin(), pieces, unit);
        if (change.value() < -Math.max(DECLINE, SURE * change.deviation())) {
            doubts.add(
                    subject + " was declining while it was learnt: it lost about "
                            + Words.percent(-Math.expm1(change.value()))
                            + " in that time, so what counts as normal is too low. Have it checked, and retrain after the repair.");
        }
    }
}
