package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.Upload;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path home;

    private Bench old;
    private Bench fresh;

    @BeforeEach
    void setUp() {
        old = new Bench(home.resolve("old")).monitoring();
        fresh = new Bench(home.resolve("fresh"));
    }

    private byte[] backUp() {
        Job job = old.finish(new Command.BackUp());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        byte[] piece;
        do {
            piece = old.monitor.backupPiece(job.id(), file.size(), 10_000);
            file.writeBytes(piece);
        } while (piece.length == 10_000);
        fresh.clockError = Duration.between(fresh.now(), old.now()).plus(fresh.clockError);
        return file.toByteArray();
    }

    private static Job restore(Bench bench, byte[] file, boolean force) {
        return bench.finish(new Command.Restore(bench.send("backup", file), force));
    }

    @Test
    void aNewGatewayGoesOnWhereTheOldOneWas() {
        old.set("retention.days", 1000);
        HealthEvent event = old.monitor.acknowledge(old.loseUnit().id(), REQUEST);
        byte[] file = backUp();

        Job job = restore(fresh.boot(), file, false);
        fresh.restart();

        assertThat(job.message()).contains("1 model version, 1 event and 3 days", "retention.days = 1000");
        assertThat(fresh.monitor.models()).isEqualTo(old.monitor.models());
        assertThat(fresh.monitor.modelBytes(1)).isEqualTo(old.monitor.modelBytes(1));
        assertThat(fresh.version()).isEqualTo(1);
        assertThat(fresh.history()).isEqualTo(old.history());
        Period always = new Period(Instant.EPOCH, old.now().plusSeconds(1));
        assertThat(fresh.monitor.health(always)).isEqualTo(old.monitor.health(always));
        assertThat(fresh.told).containsExactly(event);
        assertThat(fresh.onlyOpenEvent()).isEqualTo(event);
    }

    @Test
    void aChangedOrShortenedBackupChangesNothing() {
        old.pass(Duration.ofHours(3));
        byte[] file = backUp();
        fresh.boot();

        for (int place = 0; place < file.length; place += place < 64 ? 3 : file.length / 20) {
            byte[] changed = file.clone();
            changed[place] ^= 0x10;
            for (byte[] bad : List.of(changed, Arrays.copyOf(file, place), Arrays.copyOf(file, file.length + 1))) {
                Command.Restore restore = new Command.Restore(new Upload.Attached(new ByteArrayInputStream(bad)), true);
                assertThatThrownBy(() -> fresh.monitor.execute(restore, REQUEST))
                        .isInstanceOf(RefusedException.class)
                        .hasMessageContaining("backup");
            }
        }

        assertThat(fresh.monitor.models()).isEmpty();
        assertThat(fresh.monitor.historySpan()).isNull();
        assertThat(fresh.folder.resolve("transfers")).isEmptyDirectory();
    }

    @Test
    void aPlantWithAModelIsReplacedOnlyByForceAndKeepsItsLaterHistory() {
        old.days(1);
        byte[] file = backUp();
        HealthEvent later = old.loseUnit();
        List<Sample> history = old.history();

        assertThat(restore(old, file, false).message()).contains("has a model already");
        assertThat(old.onlyOpenEvent()).isEqualTo(later);

        assertThat(restore(old, file, true).state()).isEqualTo(Job.State.DONE);
        assertThat(old.history()).isEqualTo(history);
        assertThat(old.told.get(old.told.size() - 1).latestStep().note()).isEqualTo("a backup was restored");
    }

    @Test
    void aBackupOfAnotherIntervalNamesTheSettingToChange() {
        byte[] file = backUp();
        fresh.settings.put("interval.seconds", 300);

        assertThat(restore(fresh.boot(), file, true).message())
                .contains("Nothing was restored", "interval.seconds = 60");
    }

    @Test
    void anUploadedModelBecomesTheNextVersionAndADamagedOneIsRefused() {
        byte[] model = old.monitor.modelBytes(1);

        assertThat(old.finish(new Command.InstallModel(old.send("good", model))).modelVersion())
                .isEqualTo(2);
        model[model.length / 2]++;
        assertThat(old.finish(new Command.InstallModel(old.send("bad", model))).message())
                .contains("checksum");
        assertThat(old.version()).isEqualTo(2);
    }
}
