package org.ihp.msfa.model.mixture;

import java.util.Arrays;
import java.util.Random;

/** Groups points around the nearest of a few centres: Lloyd's iteration from k-means++ seeds, the best of some tries. */
final class KMeans {
    private static final int TRIES = 3;
    private static final int MOST_STEPS = 25;

    /** The centres are found from about so many of the points. */
    private static final int ENOUGH_POINTS = 1400;

    private final double[][] points;
    private final int[] groups;
    private final double[] distances;

    private KMeans(double[][] points) {
        this.points = points;
        groups = new int[points.length];
        distances = new double[points.length];
    }

    /** The group of each point. A group stays empty if there are too few distinct points. */
    static int[] group(double[][] points, int count, Random random, Effort effort) {
        int stride = Math.max(1, points.length / ENOUGH_POINTS);
        double[][] few = new double[points.length / stride][];
        Arrays.setAll(few, point -> points[point * stride]);
        double[][] best = new double[count][];
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            KMeans run = new KMeans(few);
            run.seed(count, random);
            int steps = 0;
            while (steps++ < MOST_STEPS && run.moveTo(run.centres(count))) {
                effort.checkpoint().run();
            }
            double scatter = run.scatter();
            if (attempt == 0 || scatter < least) {
                least = scatter;
                best = run.centres(count);
            }
        }
        KMeans all = new KMeans(points);
        all.moveTo(best);
        return all.groups;
    }

    /** Each centre is a point, drawn by its squared distance from the centres before it. */
    private void seed(int count, Random random) {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        offer(points[random.nextInt(points.length)], 0);
        for (int group = 1; group < count; group++) {
            double left = random.nextDouble() * scatter();
            int point = 0;
            while (point < points.length - 1 && left >= distances[point]) {
                left -= distances[point++];
            }
            offer(points[point], group);
        }
    }

    /** That of an empty group is NaN, which no point is near. */
    private double[][] centres(int count) {
        double[][] centres = new double[count][points[0].length];
        int[] sizes = new int[count];
        for (int point = 0; point < points.length; point++) {
            sizes[groups[point]]++;
            add(centres[groups[point]], points[point]);
        }
        for (int group = 0; group < count; group++) {
            for (int axis = 0; axis < centres[group].length; axis++) {
                centres[group][axis] /= sizes[group];
            }
        }
        return centres;
    }

    /** Returns whether any point changed its group. */
    private boolean moveTo(double[][] centres) {
        int[] before = groups.clone();
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int group = 0; group < centres.length; group++) {
            offer(centres[group], group);
        }
        return !Arrays.equals(before, groups);
    }

    /** Moves to a group the points that are nearer to its centre than to their own. */
    private void offer(double[] centre, int group) {
        for (int point = 0; point < points.length; point++) {
            double distance = squaredDistance(points[point], centre);
            if (distance < distances[point]) {
                distances[point] = distance;
                groups[point] = group;
            }
        }
    }

    private double scatter() {
        return Arrays.stream(distances).sum();
    }

    private static void add(double[] sum, double[] point) {
        for (int index = 0; index < sum.length; index++) {
            sum[index] += point[index];
        }
    }

    private static double squaredDistance(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += (one[index] - other[index]) * (one[index] - other[index]);
        }
        return sum;
    }
}
