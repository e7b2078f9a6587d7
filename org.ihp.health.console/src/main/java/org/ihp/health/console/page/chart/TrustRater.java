package org.ihp.health.console.page.chart;

import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;

/**
 * Rates each value of a sample. The monitor judges only readings that it believes, so its word counts wherever there
 * is a model. Without one, a temperature is believed if it is near most of the last few.
 */
final class TrustRater {
    private static final double COLDEST = -60;
    private static final double HOTTEST_WATER = 200;
    private static final double HOTTEST_AIR = 70;
    private static final double LARGEST_JUMP = 20;
    private static final int REMEMBERED = 5;

    private final boolean heating;
    private final int channels;
    private final List<Role> optional;
    private final double[][] recent;
    private final int[] seen;

    /** @param optional the roles of the columns that follow the channels */
    TrustRater(PlantLayout layout, List<Role> optional) {
        this.optional = optional;
        heating = layout.heating();
        channels = layout.channels().size();
        recent = new double[channels][REMEMBERED];
        seen = new int[channels];
        for (double[] values : recent) {
            Arrays.fill(values, Double.NaN);
        }
    }

    /** Takes each column's finite values oldest first. */
    Trust rate(Sample sample, int column, double value) {
        if (column >= channels) {
            boolean possible =
                    optional.get(column - channels) != Role.OUTDOOR || (value > COLDEST && value < HOTTEST_AIR);
            return possible ? Trust.BELIEVED : Trust.IMPOSSIBLE;
        }
        if (heating && (value <= COLDEST || value >= HOTTEST_WATER)) {
            return Trust.IMPOSSIBLE;
        }
        boolean believed =
                sample.assessment() != null || (sample.modelVersion() == 0 && (!heating || followsOn(column, value)));
        return believed ? Trust.BELIEVED : Trust.DOUBTFUL;
    }

    private boolean followsOn(int channel, double value) {
        int far = 0;
        for (double earlier : recent[channel]) {
            far += Math.abs(value - earlier) > LARGEST_JUMP ? 1 : 0;
        }
        recent[channel][seen[channel]] = value;
        seen[channel] = (seen[channel] + 1) % REMEMBERED;
        return far <= REMEMBERED / 2;
    }
}
