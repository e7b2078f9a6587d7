package org.ihp.msfa.health.indices;

import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.model.Series;

/** The rows that a model learns from, with short gaps bridged as the {@link Assessor} will bridge them. */
public final class BridgedSeries {
    private BridgedSeries() {}

    public static Series of(ScreenedLog log) {
        int channels = log.layout().channels().size();
        Series.Builder series = Series.builder(channels);
        GapBridge bridge = new GapBridge(channels, log.layout().interval(), new GapBridge.Rows() {
            @Override
            public void add(double[] row) {
                series.add(row);
            }

            @Override
            public void gap() {
                series.gap();
            }
        });
        log.forEach((reading, continues) -> bridge.take(reading));
        return series.build();
    }
}
