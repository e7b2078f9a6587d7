package org.ihp.msfa.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.Upload;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing but a person's own change of the retention deletes a day. */
class KeptHistoryTest {
    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder).monitoring();
    }

    /** Two readings on each day, the first of them so many days ago. */
    private String days(int ago, int count) {
        StringBuilder csv = new StringBuilder("timestamp,inlet,outlet\n");
        for (int day = 0; day < count; day++) {
            Instant time = bench.now().plus(Duration.ofDays(day - ago));
            csv.append(time + ",45,50\n" + time.plusSeconds(60) + ",45,50\n");
        }
        return csv.toString();
    }

    private int storedDays() {
        return bench.running.plant().history().daysWith(Set.of(), bench.now());
    }

    @Test
    void aMonitorThatIsMadeAnewKeepsWhatTheOldOneKept() {
        bench.set("retention.days", 1000);
        bench.load(days(420, 420));

        bench.settings.put("retention.days", 400);
        bench.restart();
        bench.set("name", "made anew");
        bench.restart();

        assertThat(storedDays()).isEqualTo(420);
        assertThat(bench.problem(Topic.STORAGE)).contains("1000 days", "retention.days is 400");

        bench.set("retention.days", 30);

        assertThat(storedDays()).isEqualTo(30);
        assertThat(bench.problem(Topic.STORAGE)).isNull();
    }

    @Test
    void aLogDatedInTheFutureIsRefused() {
        assertThatThrownBy(() -> bench.load(days(2, 4))).hasMessageContainingAll("line 8", "in the future");
        assertThat(bench.monitor.historySpan()).isNull();
    }

    @Test
    void daysThatAWrongClockDatedAheadAreNotLearntAndPushNothingOut() {
        bench.set("retention.days", 7);
        bench.clockError = Duration.ofDays(400);
        bench.days(2);
        bench.clockError = Duration.ZERO;
        bench.days(7);

        bench.finish(new Command.Retrain(null));

        assertThat(storedDays()).isEqualTo(7);
        assertThat(bench.monitor.models().get(0).provenance().data().to())
                .isBefore(bench.now().plusSeconds(61));
        assertThat(bench.version()).isEqualTo(2);
    }

    @Test
    void aLoadThatTheRetentionWouldUndoIsRefused() {
        bench.set("retention.days", 7);
        bench.load(days(7, 7));

        assertThatThrownBy(() -> bench.load(days(20, 3))).hasMessageContainingAll("Nothing was loaded", "at least 10");
        assertThat(storedDays()).isEqualTo(7);
    }

    @Test
    void aGzippedLogInPiecesIsLoadedByAJobThatSurvivesAPowerCut() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(days(5, 5).getBytes(UTF_8));
        }
        byte[] file = packed.toByteArray();
        bench.send("log", file);
        Job job = bench.monitor.execute(new Command.LoadHistory(bench.send("log", file)), REQUEST);
        assertThat(job.state()).isEqualTo(Job.State.QUEUED);

        bench.boot().work();

        assertThat(bench.monitor.job(job.id()).message()).isEqualTo("10 readings were added.");
        assertThat(bench.folder.resolve("transfers")).isEmptyDirectory();
        assertThat(bench.finish(new Command.LoadHistory(bench.send("cut", Arrays.copyOf(file, file.length - 9))))
                        .message())
                .contains("cut short");
    }

    @Test
    void anUploadWithAHoleIsRefused() {
        Command.SendPiece first = new Command.SendPiece("log", 9, 0, new ByteArrayInputStream(new byte[3]));
        assertThat(bench.monitor.execute(first, REQUEST).received()).isEqualTo(3);

        assertThatThrownBy(() -> bench.monitor.execute(
                        new Command.SendPiece("log", 9, 6, new ByteArrayInputStream(new byte[3])), REQUEST))
                .hasMessageContaining("has 3 bytes");
        assertThatThrownBy(() -> bench.monitor.execute(new Command.LoadHistory(new Upload.Sent("log")), REQUEST))
                .hasMessageContaining("not whole");
    }
}
