package org.ihp.msfa.health.indices;

import java.util.List;
import java.util.function.Predicate;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.model.MsfaModel;

/** How high the indices of a healthy plant run. Every number is finite. */
public record IndexNorms(double steady, double dynamic) {
    /** For a model that was stored without norms. */
    public static IndexNorms presumed() {
        return new IndexNorms(0.01, 0.01);
    }

    /** @param running asked once of every believed reading, in order */
    public static IndexNorms learn(List<ScreenedLog> logs, MsfaModel model, Predicate<Reading> running) {
        double[] sums = new double[3];
        for (ScreenedLog log : logs) {
            Assessor assessor = new Assessor(model, log.layout().interval());
            log.forEach((reading, continues) -> {
                Assessment assessment = assessor.assess(reading);
                if (running.test(reading) && assessment != null) {
                    sums[0] += IndexEvidence.steady(assessment);
                    sums[1] += IndexEvidence.dynamic(assessment);
                    sums[2]++;
                }
            });
        }
        return sums[2] == 0 ? presumed() : new IndexNorms(sums[0] / sums[2], sums[1] / sums[2]);
    }

    /** For the model that a confirmation or a refinement made from these readings. */
    public IndexNorms renewed(List<ScreenedLog> confirmed, MsfaModel model, Predicate<Reading> running) {
        IndexNorms own = learn(confirmed, model, running);
        return new IndexNorms(Math.max(steady, own.steady), Math.max(dynamic, own.dynamic));
    }
}
