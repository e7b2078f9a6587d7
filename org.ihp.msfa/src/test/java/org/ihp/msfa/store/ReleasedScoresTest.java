package org.ihp.msfa.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.indices.Assessor;
import org.ihp.msfa.health.learning.PlantModel;
import org.junit.jupiter.api.Test;

/** The fixture holds what the first release made of 200 healthy readings and 100 faulty ones. */
class ReleasedScoresTest {
    @Test
    void aModelOfFormat1GivesThePatternsScoresAndStatusesThatItsReleaseGave() throws IOException {
        PlantModel model = ModelFile.decode(fixture("model-format-1.ihpmodel"));
        Assessor assessor = new Assessor(model.msfa(), model.layout().interval());
        List<String> rows = new String(fixture("model-format-1-scores.csv"), UTF_8)
                .lines()
                .skip(1)
                .toList();
        assertThat(rows).hasSize(300);

        Instant time = Instant.EPOCH;
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            time = time.plus(model.layout().interval());
            Assessment now = assessor.assess(
                    new Reading(time, List.of(Double.valueOf(cells[0]), Double.valueOf(cells[1])), List.of()));
            if (cells.length == 2) {
                assertThat(now).isNull();
                continue;
            }
            assertThat(now.pattern()).as(row).isEqualTo(Integer.parseInt(cells[2]));
            int column = 3;
            for (Index index : Index.values()) {
                assertThat(now.score(index)).as(row).isCloseTo(Double.parseDouble(cells[column++]), within(1e-6));
            }
            assertThat(now.status().name()).as(row).isEqualTo(cells[column]);
        }
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream stream = ReleasedScoresTest.class.getResourceAsStream(name)) {
            return stream.readAllBytes();
        }
    }
}
