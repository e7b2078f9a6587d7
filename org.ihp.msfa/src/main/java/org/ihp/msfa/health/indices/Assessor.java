package org.ihp.msfa.health.indices;

import java.util.Arrays;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.model.Scorer;
import org.jspecify.annotations.Nullable;

/** Scores believed readings and gives each its status. */
public final class Assessor {
    private final Scorer scorer;
    private final StatusRule rule = new StatusRule();

    public Assessor(MsfaModel model) {
        scorer = model.scorer();
    }

    /** Returns null until a whole window has passed since the last gap. */
    @Nullable
    public Assessment assess(Reading reading, boolean continues) {
        if (!continues) {
            scorer.reset();
            rule.reset();
        }
        if (!scorer.push(row(reading))) {
            return null;
        }
        return new Assessment(
                reading.time(),
                scorer.pattern() + 1,
                score(Index.SS),
                score(Index.SR),
                score(Index.DS),
                score(Index.DR),
                rule.next(index -> score(index) > Index.SCORE_LIMIT));
    }

    public static double[] row(Reading reading) {
        double[] row = new double[reading.values().size()];
        Arrays.setAll(row, reading.values()::get);
        return row;
    }

    private double score(Index index) {
        return scorer.score(
                switch (index) {
                    case SS -> 0;
                    case SR -> 1;
                    case DS -> 2;
                    case DR -> 3;
                });
    }
}
