package org.ihp.msfa.health.expectation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A {@link Belief} that no longer changes, in half the memory. A plant keeps several for each quantity. */
public final class PackedBelief {
    private final double[] values;
    private final int size;

    PackedBelief(Belief belief) {
        values = belief.packed();
        size = belief.size();
    }

    int size() {
        return size;
    }

    Belief unpacked() {
        return Belief.unpack(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PackedBelief that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
