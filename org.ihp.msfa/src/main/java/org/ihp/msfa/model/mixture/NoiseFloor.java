package org.ihp.msfa.model.mixture;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.Matrices;

/** The least covariance that a window may have, given the steps in which the sensors move. */
public final class NoiseFloor {
    private final DMatrixRMaj least;
    private final DMatrixRMaj whitening;
    private final DMatrixRMaj root;

    private NoiseFloor(DMatrixRMaj least) {
        this.least = least;
        whitening = Matrices.whitening(least);
        root = Matrices.inverseOfLower(whitening);
    }

    /** The rounding of each reading, which keeps a cluster from shrinking to a point. */
    public static NoiseFloor ofRounding(double[] steps, int width) {
        return of(steps, width, 0);
    }

    /** With one step of doubt about each level too, or a sensor that sat flat would make its next step look impossible. */
    public static NoiseFloor ofRoundingAndLevel(double[] steps, int width) {
        return of(steps, width, 1);
    }

    private static NoiseFloor of(double[] steps, int width, double levelDoubt) {
        int channels = steps.length;
        DMatrixRMaj least = new DMatrixRMaj(width, width);
        for (int row = 0; row < width; row++) {
            double step = steps[row % channels];
            for (int column = row % channels; column < width; column += channels) {
                least.set(row, column, step * step * (levelDoubt + (row == column ? 1.0 / 12 : 0)));
            }
        }
        return new NoiseFloor(least);
    }

    NoiseFloor times(double share) {
        DMatrixRMaj lower = least.copy();
        CommonOps_DDRM.scale(share, lower);
        return new NoiseFloor(lower);
    }

    public Cluster raise(Cluster cluster) {
        Gaussian shape = cluster.shape();
        return new Cluster(cluster.weight(), Gaussian.of(shape.mean, raise(shape.covariance())), cluster.parent());
    }

    /**
     * Raises only the directions that are below the floor. That is the likeliest covariance above it, so EM still never
     * loses likelihood, as it could if the floor were added.
     */
    public DMatrixRMaj raise(DMatrixRMaj covariance) {
        if (Matrices.cholesky(CommonOps_DDRM.subtract(covariance, least, null)) != null) {
            return covariance;
        }
        DMatrixRMaj raised = covariance.copy();
        // EJML's iteration may never settle on eigenvalues of 0, so the floor is added, which puts each 1 higher.
        DMatrixRMaj lifted = CommonOps_DDRM.add(covariance, least, null);
        for (Matrices.Axis axis : Matrices.axes(Matrices.transformed(lifted, whitening))) {
            if (axis.value() < 2) {
                Matrices.addOuter(raised, 2 - axis.value(), CommonOps_DDRM.mult(root, axis.direction(), null).data);
            }
        }
        return raised;
    }
}
