package org.ihp.msfa.health.evidence;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ihp.msfa.health.expectation.Expectation;
import org.ihp.msfa.health.operation.RunSigns;

/**
 * A plant's healthy behaviour in physical terms, which is what tells lost capacity from a harmless change.
 *
 * @param expectations none if the plant was not seen to run, or is no heating plant
 * @param norms by the name of the measure
 * @param days how many days of readings it rests on
 */
public record Reference(RunSigns signs, List<Expectation> expectations, Map<String, Norm> norms, double days) {
    /** Two weeks show weekdays and weekends twice. */
    public static final double TRUSTED_DAYS = 14;

    public Reference {
        expectations = List.copyOf(expectations);
        norms = Collections.unmodifiableMap(new LinkedHashMap<>(new TreeMap<>(norms)));
    }

    /** What every limit is multiplied by: 1, or more the less was seen. */
    public double caution() {
        return Math.min(3, Math.sqrt(Math.max(1, TRUSTED_DAYS / days)));
    }

    /** The same for all models whose expectations come from one training. */
    public int lineage() {
        return expectations.stream().map(Expectation::stored).toList().hashCode();
    }

    public Reference withNorms(Map<String, Norm> others) {
        return new Reference(signs, expectations, others, days);
    }
}
