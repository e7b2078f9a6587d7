package org.ihp.msfa.health.expectation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the terms, levels and weather: a mean and a covariance, as one Kalman filter holds them. The
 * covariance is a full square, row by row.
 */
public final class Belief {
    final double[] mean;
    final double[] covariance;
    private final int size;

    Belief(int size) {
        this.size = size;
        mean = new double[size];
        covariance = new double[size * size];
    }

    /** The reverse of {@link #packed}. */
    public static Belief unpack(double[] packed) {
        int size = (int) Math.round((Math.sqrt(9 + 8.0 * packed.length) - 3) / 2);
        if (size * (size + 3) / 2 != packed.length || !Arrays.stream(packed).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the learnt curve is not whole");
        }
        Belief belief = new Belief(size);
        System.arraycopy(packed, 0, belief.mean, 0, size);
        int next = size;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                belief.covariance[row * size + column] = packed[next];
                belief.covariance[column * size + row] = packed[next++];
            }
        }
        return belief;
    }

    /** The mean, and then the covariance's lower triangle row by row. */
    public double[] packed() {
        double[] packed = Arrays.copyOf(mean, size * (size + 3) / 2);
        int next = size;
        for (int row = 0; row < size; row++) {
            System.arraycopy(covariance, row * size, packed, next, row + 1);
            next += row + 1;
        }
        return packed;
    }

    int size() {
        return size;
    }

    Belief copy() {
        Belief copy = new Belief(size);
        System.arraycopy(mean, 0, copy.mean, 0, size);
        System.arraycopy(covariance, 0, copy.covariance, 0, covariance.length);
        return copy;
    }

    double covariance(int one, int other) {
        return covariance[one * size + other];
    }

    void add(int one, int other, double amount) {
        covariance[one * size + other] += amount;
    }

    /** Multiplies the covariance by a row into {@code spread}, and returns the variance of the row's sum. */
    double project(double[] row, double[] spread) {
        Arrays.fill(spread, 0);
        for (int i = 0; i < size; i++) {
            double weight = row[i];
            if (weight != 0) {
                for (int j = 0, at = i * size; j < size; j++, at++) {
                    spread[j] += weight * covariance[at];
                }
            }
        }
        return Math.max(0, dot(row, spread));
    }

    /** Moves the mean by {@code step * direction}, and the covariance by {@code widening} times its outer product. */
    void move(double[] direction, double step, double widening) {
        for (int i = 0; i < size; i++) {
            mean[i] += step * direction[i];
            double scaled = widening * direction[i];
            if (scaled != 0) {
                for (int j = 0, at = i * size; j < size; j++, at++) {
                    covariance[at] += scaled * direction[j];
                }
            }
        }
    }

    /** Replaces one element by {@code keep} times itself plus {@code gain} times another. */
    void mix(int target, double keep, int source, double gain) {
        mean[target] = keep * mean[target] + gain * mean[source];
        for (int j = 0; j < size; j++) {
            covariance[target * size + j] = keep * covariance[target * size + j] + gain * covariance[source * size + j];
        }
        for (int i = 0; i < size; i++) {
            covariance[i * size + target] = keep * covariance[i * size + target] + gain * covariance[i * size + source];
        }
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Belief that && Arrays.equals(packed(), that.packed());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(mean);
    }
}
