package org.ihp.msfa.service.polling;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.ihp.msfa.api.PlantLayout;

/** The latest value of each channel that a wire graph has sent. The monitor looks at it at its own interval. */
public final class WireInbox {
    private static final String TIME_SUFFIX = "_timestamp";

    private static final String ASSET_NAME = "assetName";

    private record Arrival(Object value, Instant time) {}

    private final Map<String, Arrival> latest = new HashMap<>();
    private boolean connected;

    public synchronized void put(Map<String, Object> record, PlantLayout layout, Instant now) {
        for (ChannelName name : ChannelName.allOf(layout)) {
            String field = name.asset().equals(record.get(ASSET_NAME)) ? name.channel() : name.whole();
            Object value = record.get(field);
            if (value != null) {
                latest.put(name.whole(), new Arrival(value, now));
            } else if (record.containsKey(field + TIME_SUFFIX)) {
                // That is how an asset's record shows a failed channel.
                latest.remove(name.whole());
            }
        }
    }

    public synchronized void connect() {
        connected = true;
    }

    public synchronized boolean isConnected() {
        return connected;
    }

    /** The graph's timer is not in step with ours, so a value stands for half an interval more than one. */
    public synchronized Poll read(PlantLayout layout, Instant now) {
        Duration longest = layout.interval().multipliedBy(3).dividedBy(2);
        latest.values()
                .removeIf(arrival -> Duration.between(arrival.time(), now).abs().compareTo(longest) > 0);
        Map<String, Object> values = new HashMap<>();
        latest.forEach((name, arrival) -> values.put(name, arrival.value()));
        return new Poll(
                values,
                Map.of(
                        Poll.ANY_CHANNEL,
                        "The wire graph has not sent every channel in the last interval. Check its timer, and that its channels have the names in the monitor's settings."),
                null);
    }
}
