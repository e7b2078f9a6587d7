package org.ihp.health.console.page;

import java.time.Instant;
import java.util.function.Consumer;
import org.ihp.msfa.api.HistoryPage;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;

/** A period of a plant's history, read a page at a time so that any length fits in memory. */
final class PagedHistory {
    private static final int PAGE = 5000;

    private final PlantMonitor plant;
    private final Period period;
    private final HistoryPage first;

    /** Reads the first page, so that a refusal comes before any of a reply is sent. */
    PagedHistory(PlantMonitor plant, Period period) {
        this.plant = plant;
        this.period = period;
        first = plant.history(period, PAGE);
    }

    PlantLayout layout() {
        return first.layout();
    }

    void forEach(Consumer<Sample> action) {
        first.samples().forEach(action);
        Instant next = first.next();
        while (next != null) {
            HistoryPage page = plant.history(new Period(next, period.to()), PAGE);
            if (!page.layout().equals(layout())) {
                throw new RefusedException("The plant's channels changed while its history was read. Try again.");
            }
            page.samples().forEach(action);
            next = page.next();
        }
    }
}
