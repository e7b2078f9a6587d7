package org.ihp.msfa.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.SampleStatus;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.SmallPlant;
import org.ihp.msfa.health.learning.PlantModel;
import org.junit.jupiter.api.Test;

class ModelFileTest {
    private static final byte[] BYTES = ModelFile.encode(SmallPlant.model());

    @Test
    void aModelReadBackJudgesAsBeforeAndGivesTheSameBytes() {
        PlantModel read = ModelFile.decode(BYTES);
        assertThat(ModelFile.encode(read)).isEqualTo(BYTES);
        assertThat(assessments(read)).isEqualTo(assessments(SmallPlant.model()));
    }

    @Test
    void format1StillOpensAndKnowsItsPlant() throws IOException {
        PlantModel model;
        try (InputStream fixture = getClass().getResourceAsStream("model-format-1.ihpmodel")) {
            model = ModelFile.decode(fixture.readAllBytes());
        }
        assertThat(model.layout()).isEqualTo(SmallPlant.LAYOUT);
        assertThat(model.provenance().samples()).isEqualTo(21_600);
        assertThat(model.baseline().reference().expectations().get(0).frame().units())
                .hasSize(3);
        assertThat(model.baseline().reference().signs().lift()).isCloseTo(5, within(0.1));
        List<Assessment> day = assessments(model);
        assertThat(day.stream()
                        .filter(each -> each.status() == SampleStatus.NORMAL)
                        .count())
                .isGreaterThan(day.size() * 9L / 10);
    }

    @Test
    void format1IsQuietOnItsHealthyPlantAndStillNamesADeadUnit() throws IOException {
        PlantModel model;
        try (InputStream fixture = getClass().getResourceAsStream("model-format-1.ihpmodel")) {
            model = ModelFile.decode(fixture.readAllBytes());
        }
        SmallPlant plant = new SmallPlant(2);
        assertThat(Replay.run(model, plant.days(5), (sample, revisions) -> {}).events())
                .isEmpty();

        plant.capacity[2] = 0;
        assertThat(Replay.run(model, plant.days(1), (sample, revisions) -> {}).events())
                .extracting(HealthEvent::kind, HealthEvent::unit)
                .containsExactly(tuple(EventKind.FAULT, "west"));
    }

    @Property(tries = 200, seed = "1")
    void anyChangedBitOrLostTailIsRefused(@ForAll @IntRange(max = 1 << 24) int place) {
        byte[] changed = BYTES.clone();
        changed[place / 8 % changed.length] ^= (byte) (1 << place % 8);
        assertThatThrownBy(() -> ModelFile.decode(changed)).isInstanceOf(RefusedException.class);
        assertThatThrownBy(() -> ModelFile.decode(Arrays.copyOf(BYTES, place % BYTES.length)))
                .isInstanceOf(RefusedException.class);
    }

    @Property(tries = 500, seed = "1")
    void aChangedHeaderUnderATrueChecksumIsRefusedOrUsable(
            @ForAll @IntRange(max = 1 << 24) int place, @ForAll @IntRange(min = 32, max = 126) int character)
            throws Exception {
        byte[] changed = BYTES.clone();
        changed[12 + place % ByteBuffer.wrap(BYTES).getInt(12)] = (byte) character;
        PlantModel model;
        try {
            model = ModelFile.decode(sealed(changed));
        } catch (RefusedException refusal) {
            assertThat(refusal).hasMessageStartingWith("The model file");
            return;
        }
        assertThat(model.patterns()).hasSize(SmallPlant.model().msfa().patternCount());
    }

    @Test
    void aLaterFormatSaysToUpgrade() throws Exception {
        byte[] later = sealed(
                ByteBuffer.wrap(BYTES.clone()).putInt(8, ModelFile.FORMAT + 1).array());
        assertThatThrownBy(() -> ModelFile.decode(later)).hasMessageContaining("Upgrade");
    }

    @Test
    void aFilePastTheLimitIsRefusedForItsSize() {
        assertThatThrownBy(() -> ModelFile.decode(new byte[ModelFile.MOST_BYTES + 1]))
                .hasMessageContaining("14 MB");
    }

    private static byte[] sealed(byte[] file) throws NoSuchAlgorithmException {
        byte[] content = Arrays.copyOf(file, file.length - 32);
        return ByteBuffer.wrap(file)
                .put(content)
                .put(MessageDigest.getInstance("SHA-256").digest(content))
                .array();
    }

    private static List<Assessment> assessments(PlantModel model) {
        List<Assessment> assessments = new ArrayList<>();
        Replay.run(
                model,
                new SmallPlant(2).days(1),
                (sample, revisions) -> Optional.ofNullable(sample.assessment()).ifPresent(assessments::add));
        return assessments;
    }
}
