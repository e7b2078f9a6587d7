package org.ihp.msfa.health.indices;

import java.time.Duration;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.model.Scorer;
import org.jspecify.annotations.Nullable;

/** Scores believed readings and gives each its status. Gaps are found from the readings' times. */
public final class Assessor {
    private final Scorer scorer;
    private final StatusRule rule = new StatusRule();
    private final GapBridge bridge;

    public Assessor(MsfaModel model, Duration interval) {
        scorer = model.scorer();
        bridge = new GapBridge(model.channels(), interval, new GapBridge.Rows() {
            @Override
            public void add(double[] row) {
                scorer.add(row);
            }

            @Override
            public void gap() {
                scorer.reset();
                rule.reset();
            }
        });
    }

    /** Whether any of its four scores is above the limit. */
    public static boolean isUnfamiliar(Assessment sample) {
        return Math.max(Math.max(sample.scoreSs(), sample.scoreSr()), Math.max(sample.scoreDs(), sample.scoreDr()))
                > Index.SCORE_LIMIT;
    }

    /** Returns null until a whole window has passed since the last gap that was too long to bridge. */
    public @Nullable Assessment assess(Reading reading) {
        bridge.take(reading);
        if (!scorer.evaluate()) {
            return null;
        }
        double ss = scorer.score(0);
        double sr = scorer.score(1);
        double ds = scorer.score(2);
        double dr = scorer.score(3);
        return new Assessment(reading.time(), scorer.pattern() + 1, ss, sr, ds, dr, rule.next(ss, sr, ds, dr));
    }
}
