package org.ihp.msfa.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.patterns.Law;
import org.ihp.msfa.model.patterns.OperatingPattern;
import org.ihp.msfa.model.patterns.SlowFeatures;

/** A model's numbers as big-endian bytes, in the order that {@link #encode} puts them. The model file versions this. */
public final class MsfaCodec {
    private static final int MOST_TEXT_BYTES = 1000;

    /** No trained number comes near this, and below it no statistic overflows. */
    private static final double LARGEST = 1e30;

    private static final double MOST_FREEDOM = 1e9;

    private MsfaCodec() {}

    public static byte[] encode(MsfaModel model) {
        byte[] choice = model.patternChoice().getBytes(UTF_8);
        int width = model.channels() * (model.lag() + 1);
        ByteBuffer out = ByteBuffer.allocate(
                choice.length + Double.BYTES * (model.patternCount() + 1) * (2 * width * width + 32));
        out.putInt(model.channels())
                .putInt(model.lag())
                .putInt(model.patternCount())
                .putInt(model.settled);
        out.putInt(model.limits() == TrainingSettings.Limits.PAPER ? 1 : 0)
                .putInt(choice.length)
                .put(choice);
        put(out, model.scaling.means, model.scaling.spreads, model.scaling.steps);
        for (OperatingPattern pattern : model.patterns) {
            SlowFeatures features = pattern.features();
            out.putDouble(pattern.weight()).putInt(features.count());
            put(out, pattern.shape().mean);
            put(out, pattern.shape().whitening);
            put(out, features.weights);
            put(out, features.speeds);
            put(out, features.motion.whitening);
            pattern.laws()
                    .forEach(law ->
                            out.putDouble(law.scale).putDouble(law.freedom).putDouble(law.denominatorFreedom));
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /** @throws IllegalArgumentException with the cause, unless every size and number is one that a model can have */
    public static MsfaModel decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            int channels = in.getInt();
            int lag = in.getInt();
            int count = in.getInt();
            ModelLimits.check(channels, lag, count);
            int settled = integer(in, 1, count);
            TrainingSettings.Limits limits =
                    integer(in, 0, 1) == 1 ? TrainingSettings.Limits.PAPER : TrainingSettings.Limits.CALIBRATED;
            byte[] choice = new byte[integer(in, 0, MOST_TEXT_BYTES)];
            in.get(choice);
            double most = Scaling.LARGEST_VALUE;
            Scaling scaling = new Scaling(
                    numbers(in, channels, -most, most),
                    numbers(in, channels, 1 / most, 2 * most),
                    numbers(in, channels, 1 / most, 2 * most));
            List<OperatingPattern> patterns = new ArrayList<>();
            while (patterns.size() < count) {
                patterns.add(pattern(in, channels * (lag + 1), channels * lag));
            }
            require(!in.hasRemaining(), "bytes follow its last pattern");
            return new MsfaModel(scaling, patterns, settled, limits, new String(choice, UTF_8));
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("it ends before its last pattern", e);
        } catch (TrainingException | ArithmeticException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static OperatingPattern pattern(ByteBuffer in, int width, int lagged) {
        double weight = number(in, Double.MIN_NORMAL, 1);
        double[][] weights = new double[integer(in, 1, Math.max(1, lagged / 2))][];
        Gaussian shape = new Gaussian(numbers(in, width, -LARGEST, LARGEST), triangle(in, width));
        Arrays.setAll(weights, feature -> numbers(in, lagged, -LARGEST, LARGEST));
        double[] speeds = numbers(in, weights.length, Double.MIN_NORMAL, LARGEST);
        SlowFeatures features =
                new SlowFeatures(shape, weights, speeds, new Gaussian(new double[lagged], triangle(in, lagged)));
        return new OperatingPattern(weight, shape, features, List.of())
                .withLaws(index -> new Law(
                        number(in, 1 / LARGEST, Double.MAX_VALUE),
                        number(in, 1 / MOST_FREEDOM, MOST_FREEDOM),
                        number(in, 0, MOST_FREEDOM)));
    }

    private static double[][] triangle(ByteBuffer in, int size) {
        double[][] rows = new double[size][];
        for (int row = 0; row < size; row++) {
            rows[row] = numbers(in, row + 1, -LARGEST, LARGEST);
            require(rows[row][row] > 0, "a covariance is not positive");
        }
        return rows;
    }

    private static double[] numbers(ByteBuffer in, int count, double least, double most) {
        double[] numbers = new double[count];
        Arrays.setAll(numbers, index -> number(in, least, most));
        return numbers;
    }

    private static double number(ByteBuffer in, double least, double most) {
        double number = in.getDouble();
        require(number >= least && number <= most, "it holds an impossible number");
        return number;
    }

    private static int integer(ByteBuffer in, int least, int most) {
        int number = in.getInt();
        require(number >= least && number <= most, "it holds an impossible size");
        return number;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private static void put(ByteBuffer out, double[]... rows) {
        for (double[] row : rows) {
            Arrays.stream(row).forEach(out::putDouble);
        }
    }
}
