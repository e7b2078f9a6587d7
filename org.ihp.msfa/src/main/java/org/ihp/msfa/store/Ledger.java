package org.ihp.msfa.store;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.store.format.StoredEvent;
import org.ihp.msfa.store.format.StoredFormat;
import org.ihp.msfa.store.format.StoredJob;
import org.ihp.msfa.store.format.StoredLedger;
import org.ihp.msfa.store.format.StoredPeriod;
import org.ihp.msfa.store.format.StoredVersion;
import org.jspecify.annotations.Nullable;

/**
 * All of a plant's state that must change together, so that a confirmation is either whole or absent.
 *
 * @param settings the last good ones
 * @param formActions what the settings form last asked for, by key
 * @param packages the model packages that have been dealt with
 * @param requests what came of the latest requests that had an id, oldest first
 * @param notices problems that a restart does not end
 * @param keptDays how many days of history are kept, which may be more than the settings say; 0 if that is not known
 * @param miswired the times in which the plant was wrongly set up
 */
public record Ledger(
        Map<String, String> settings,
        Map<String, String> formActions,
        List<HealthEvent> events,
        List<ModelVersion> models,
        List<Order> orders,
        List<String> packages,
        Map<String, String> requests,
        List<PlantStatus.Problem> notices,
        int keptDays,
        List<Period> miswired) {
    public static final Ledger EMPTY = new Ledger(
            Map.of(), Map.of(), List.of(), List.of(), List.of(), List.of(), Map.of(), List.of(), 0, List.of());

    public static final StoredFormat<Ledger> FORMAT =
            StoredFormat.of(StoredLedger.FORMAT, StoredLedger.class, Ledger::toStored, Ledger::of);

    /**
     * A job, with what it takes to run it again after a restart.
     *
     * @param period null for the latest readings
     */
    public record Order(Job job, @Nullable Period period, boolean force, String why) {
        public Order with(Job changed) {
            return new Order(changed, period, force, why);
        }

        private StoredLedger.StoredOrder toStored() {
            return new StoredLedger.StoredOrder(
                    StoredJob.of(job), period == null ? null : StoredPeriod.of(period), force, why);
        }

        private static Order of(StoredLedger.StoredOrder stored) {
            StoredPeriod period = stored.period();
            return new Order(
                    stored.job().toJob(), period == null ? null : period.toPeriod(), stored.force(), stored.why());
        }
    }

    private StoredLedger toStored() {
        return new StoredLedger(
                settings,
                formActions,
                events.stream().map(StoredEvent::of).toList(),
                models.stream().map(StoredVersion::of).toList(),
                orders.stream().map(Order::toStored).toList(),
                packages,
                requests,
                notices.stream()
                        .map(notice -> new StoredLedger.StoredNotice(notice.topic(), notice.message()))
                        .toList(),
                keptDays,
                miswired.stream().map(StoredPeriod::of).toList());
    }

    private static Ledger of(StoredLedger stored) {
        return new Ledger(
                stored.settings(),
                stored.formActions(),
                stored.events().stream().map(StoredEvent::toEvent).toList(),
                stored.models().stream().map(StoredVersion::toVersion).toList(),
                stored.orders().stream().map(Order::of).toList(),
                stored.packages(),
                stored.requests(),
                stored.notices().stream()
                        .map(notice -> new PlantStatus.Problem(notice.topic(), notice.message()))
                        .toList(),
                requireNonNullElse(stored.keptDays(), 0),
                requireNonNullElse(stored.miswired(), List.<StoredPeriod>of()).stream()
                        .map(StoredPeriod::toPeriod)
                        .toList());
    }
}
