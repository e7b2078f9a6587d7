package org.ihp.msfa.health.expectation;

import java.util.Arrays;
import java.util.List;

/**
 * What a healthy plant gives, as far as it is known at one time. A model holds one as learnt, and a {@link Tracker}
 * carries it on.
 *
 * @param followsDemand whether the quantity is whatever the building asks for, as with an inverter or a mixing valve;
 *     it then shows a unit that gives nothing, but not how much is left
 * @param duties those that have been told apart, the most usual first
 * @param millis the end of the last piece that went into it
 * @param noise the noise of the latest weeks
 * @param learntNoise the noise when it was learnt
 */
public record Expectation(
        Frame frame,
        boolean followsDemand,
        List<String> duties,
        long millis,
        Noise noise,
        Noise learntNoise,
        PackedBelief packed) {
    private static final double UNKNOWN_SIZE = 0.1;

    public Expectation {
        duties = List.copyOf(duties);
        Terms terms = new Terms(frame);
        int newer = terms.dimension - packed.size();
        if (newer < 0 || newer >= terms.count || duties.isEmpty() || duties.size() > Terms.MORE_DUTIES + 1) {
            throw new IllegalArgumentException("the learnt curve is for other channels");
        }
    }

    public Expectation(
            Frame frame,
            boolean followsDemand,
            List<String> duties,
            long millis,
            Noise noise,
            Noise learntNoise,
            Belief belief) {
        this(frame, followsDemand, duties, millis, noise, learntNoise, new PackedBelief(belief));
    }

    /** A new one, which is the caller's to change. Terms that are newer than the stored state have their priors. */
    public Belief belief() {
        Belief stored = stored();
        Terms terms = new Terms(frame);
        int newer = terms.dimension - stored.size();
        if (newer == 0) {
            return stored;
        }
        int[] source = new int[terms.dimension];
        Arrays.setAll(source, place -> place < terms.count - newer ? place : place < terms.count ? -1 : place - newer);
        Belief whole = new Belief(terms.dimension);
        for (int term = terms.count - newer; term < terms.count; term++) {
            whole.mean[term] = terms.priorMeans[term];
            whole.add(term, term, Math.pow(terms.priorDeviations[term], 2));
        }
        carry(stored, source, whole);
        return whole;
    }

    /** The state with only the terms that it was made with, and so the same in every release. */
    public Belief stored() {
        return packed.unpacked();
    }

    public Quantity quantity() {
        return frame.quantity();
    }

    /** The same knowledge for other on/off channels. Those that it has not met are taken to be like the others. */
    public Expectation forUnits(List<String> names) {
        if (names.equals(frame.units())) {
            return this;
        }
        Terms from = new Terms(frame);
        Terms to = new Terms(frame.withUnits(names));
        int[] source = new int[to.dimension];
        Arrays.setAll(source, place -> place < to.count ? place : -1);
        source[to.season] = from.season;
        Belief belief = belief();
        Belief moved = new Belief(to.dimension);
        for (int unit = 0; unit < Math.max(1, names.size()); unit++) {
            int old = names.isEmpty() ? -1 : frame.units().indexOf(names.get(unit));
            if (old >= 0) {
                source[to.sizes + unit] = from.sizes + old;
                source[to.levels + unit] = from.levels + old;
                source[to.trends + unit] = from.trends + old;
            } else {
                moved.mean[to.levels + unit] = 1;
                moved.add(to.sizes + unit, to.sizes + unit, UNKNOWN_SIZE * UNKNOWN_SIZE);
            }
        }
        carry(belief, source, moved);
        return new Expectation(frame.withUnits(names), followsDemand, duties, millis, noise, learntNoise, moved);
    }

    /** @param source for each place in {@code to}, its place in {@code from}; -1 if it has none */
    private static void carry(Belief from, int[] source, Belief to) {
        for (int i = 0; i < source.length; i++) {
            for (int j = 0; source[i] >= 0 && j < source.length; j++) {
                to.mean[i] = from.mean[source[i]];
                to.add(i, j, source[j] < 0 ? 0 : from.covariance(source[i], source[j]));
            }
        }
    }
}
