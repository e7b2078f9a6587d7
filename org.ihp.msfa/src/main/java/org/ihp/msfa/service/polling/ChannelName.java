package org.ihp.msfa.service.polling;

import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;

/**
 * A channel as the settings name it: {@code CHANNEL}, or {@code ASSET#CHANNEL} for one of another asset. Kura allows no
 * {@code #} in a channel's own name.
 *
 * @param asset empty for the monitor's own
 */
record ChannelName(String asset, String channel) {
    static ChannelName parse(String name) {
        int mark = name.lastIndexOf('#');
        return mark <= 0
                ? new ChannelName("", name)
                : new ChannelName(name.substring(0, mark), name.substring(mark + 1));
    }

    /** Of every channel that a plant reads, each once. */
    static List<ChannelName> allOf(PlantLayout layout) {
        return Stream.of(
                        layout.channels(),
                        layout.units(),
                        List.copyOf(layout.optional().values()))
                .flatMap(List::stream)
                .distinct()
                .map(ChannelName::parse)
                .toList();
    }

    /** As the settings have it. */
    String whole() {
        return asset.isEmpty() ? channel : asset + "#" + channel;
    }
}
