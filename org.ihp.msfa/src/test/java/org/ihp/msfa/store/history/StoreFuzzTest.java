package org.ihp.msfa.store.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.SmallPlant;
import org.ihp.msfa.store.PlantFolder;
import org.junit.jupiter.api.Test;

class StoreFuzzTest {
    private static final String CSV =
            "timestamp,inlet,outlet,\"east\"\n2025-03-01T00:00:00Z,45.1,50.2,1\n2025-03-01T00:01:00Z,45.2,,0\n";

    @Property(tries = 2000, seed = "1")
    void aChangedHistoryCsvIsRefusedOrHoldsItsRows(@ForAll @IntRange(max = 1000) int place, @ForAll byte value)
            throws IOException {
        byte[] changed = CSV.getBytes(StandardCharsets.UTF_8);
        changed[place % changed.length] = value;
        try {
            assertThat(HistoryCsv.read(
                            new ByteArrayInputStream(changed), SmallPlant.LAYOUT, Instant.MAX, reading -> {}))
                    .isBetween(1, 2);
        } catch (RefusedException refusal) {
            assertThat(refusal).hasMessageMatching("(?s)(Nothing was loaded: line|The history) .*");
        }
    }

    @Test
    void anEndlessLineIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        };

        assertThatThrownBy(() -> HistoryCsv.read(endless, SmallPlant.LAYOUT, Instant.MAX, reading -> {}))
                .hasMessageContaining("longer than the limit");
    }

    @Property(tries = 1000, seed = "1")
    void aChangedBitInHistoryCostsItsBlockAndNoOther(@ForAll @IntRange(max = 1 << 20) int place) {
        SmallPlant plant = new SmallPlant(3);
        List<Sample> samples = Stream.generate(() -> new Sample(plant.next(), null, 0, List.of()))
                .limit(3)
                .toList();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        samples.forEach(sample -> file.writeBytes(SampleBlocks.encode(SmallPlant.LAYOUT, List.of(sample))));
        byte[] changed = file.toByteArray();
        int at = place / 8 % changed.length;
        changed[at] ^= (byte) (1 << place % 8);

        List<Sample> read = new ArrayList<>();
        SampleBlocks.decode(changed, (layout, sample) -> read.add(sample));

        List<Sample> others = new ArrayList<>(samples);
        others.remove(at / (changed.length / 3));
        assertThat(read).isEqualTo(others);
    }

    @Property(tries = 300, seed = "1")
    void anyPlantNameGivesAPlainFolderOfItsOwn(@ForAll String name) {
        Path folder = PlantFolder.of(Path.of("data"), name);

        assertThat(folder.toString()).matches("data.ihp.plants.[A-Za-z0-9_-]{13,53}");
        assertThat(folder).isNotEqualTo(PlantFolder.of(Path.of("data"), name + "/"));
    }
}
