package org.ihp.msfa.model.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.Matrices;

/**
 * One pattern's slow feature analysis (Eqs. 9 to 11). All features together whiten the lagged vector, and their
 * differences its difference; so only the P slow ones are kept, and a residual statistic is the whole less their part.
 */
public final class SlowFeatures {
    /** For each slow feature, slowest first, its weights on the lagged vector: the columns of W. */
    public final double[][] weights;

    /** The variance of each one's difference: Δ of Eq. 9, and 1 / λ of Eq. 10. */
    public final double[] speeds;

    /** Of the lagged vector's difference, about the pattern's own mean difference. */
    public final Gaussian motion;

    /** {@link Gaussian#levelWhitening} of the window. */
    final double[][] levels;

    public SlowFeatures(Gaussian window, double[][] weights, double[] speeds, Gaussian motion) {
        levels = window.levelWhitening(window.mean.length - motion.mean.length);
        this.weights = weights;
        this.speeds = speeds;
        this.motion = motion;
    }

    /** @param count P; at the knee of the slowness curve when empty */
    public static SlowFeatures of(Gaussian window, int channels, OptionalInt count) {
        DMatrixRMaj covariance = window.covariance();
        int lagged = window.mean.length - channels;
        DMatrixRMaj differencing = new DMatrixRMaj(lagged, window.mean.length);
        for (int row = 0; row < lagged; row++) {
            differencing.set(row, row, 1);
            differencing.set(row, row + channels, -1);
        }
        DMatrixRMaj motion = Matrices.transformed(covariance, differencing);
        DMatrixRMaj whitening = Matrices.whitening(CommonOps_DDRM.extract(covariance, 0, lagged, 0, lagged));
        List<Matrices.Axis> axes = Matrices.axes(Matrices.transformed(motion, whitening));
        double[] speeds = axes.stream()
                .mapToDouble(axis -> Math.max(axis.value(), Double.MIN_NORMAL))
                .toArray();
        double[][] weights = new double[count.orElseGet(() -> knee(speeds))][];
        Arrays.setAll(
                weights,
                index -> CommonOps_DDRM.multTransA(whitening, axes.get(index).direction(), null).data);
        return new SlowFeatures(
                window, weights, Arrays.copyOf(speeds, weights.length), Gaussian.of(new double[lagged], motion));
    }

    /** How many features lie before the point of the slowness curve, on a log scale, that is farthest from its chord. */
    public static int knee(double[] speeds) {
        int last = speeds.length - 1;
        double rise = StrictMath.log(speeds[last] / speeds[0]);
        int knee = 1;
        double farthest = 0;
        for (int index = 1; index <= last / 2; index++) {
            double above = StrictMath.log(speeds[index] / speeds[0]) - rise * index / last;
            if (above > farthest) {
                farthest = above;
                knee = index;
            }
        }
        return knee;
    }

    public int count() {
        return weights.length;
    }

    /** How many features one of the four statistics sums over; 1 where it has none. */
    int features(int statistic) {
        return statistic % 2 == 0 ? count() : Math.max(1, motion.mean.length - count());
    }
}
