package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.HistoryPage;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Operation;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.api.Upload;
import org.junit.jupiter.api.Test;

class PageRoutesTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Viewer OPERATOR = new Viewer("anna", true, "token", Duration.ZERO, false);
    private static final Viewer GUEST = new Viewer("guest", false, "token", Duration.ZERO, false);
    private static final PlantLayout LAYOUT = PlantLayout.ofHeating("in", "out", List.of("a"), Duration.ofMinutes(1))
            .withOptional(Map.of(Role.MODE, "duty", Role.OUTDOOR, "air"));

    private final List<Command<?>> commands = new ArrayList<>();
    private final List<ChangeRequest> requests = new ArrayList<>();
    private final byte[] backup = new byte[2 * Upload.PIECE_BYTES + 7];
    private final PageRoutes routes = new PageRoutes(() -> List.of(monitor()));

    @Test
    void everyChangeNeedsAPostWithTheTokenAndThePermission() throws IOException {
        List<String> names = Stream.concat(
                        Operation.ALL.stream()
                                .filter(each -> each.effect() != Operation.Effect.READS)
                                .map(Operation::name),
                        Stream.of("confirm", "send-test"))
                .toList();
        assertThat(names).contains("repaired", "restore", "backup", "send-piece");

        for (String name : names) {
            assertThat(get(name + "?plant=p&event=e").status()).as(name).isEqualTo(405);
            assertThat(post(name, FORM, "plant=p&event=e", "guess", OPERATOR).status())
                    .as(name)
                    .isEqualTo(403);
            assertThat(post(name, FORM, "plant=p&event=e", "token", GUEST).status())
                    .as(name)
                    .isEqualTo(403);
        }
        assertThat(commands).isEmpty();
    }

    @Test
    void aFormBecomesACommandUnderTheViewersName() throws IOException {
        post("repaired", FORM, "plant=p&event=e1&why=New+fan&id=once", "token", OPERATOR);
        post("retrain", FORM, "plant=p&from=2025-12-01&to=2026-01-01", "token", OPERATOR);

        assertThat(commands)
                .containsExactly(
                        new Command.Repaired("e1"),
                        new Command.Retrain(new Period(NOW.minus(Duration.ofDays(31)), NOW)));
        assertThat(requests.get(0)).isEqualTo(new ChangeRequest("anna", "New fan", "once"));
    }

    @Test
    void aPieceOfAFileIsNotHeldToTheSizeOfAForm() throws IOException {
        String piece = "x".repeat(Upload.PIECE_BYTES);

        post("send-piece?plant=p&upload=u&size=999999&offset=5", "application/octet-stream", piece, "token", OPERATOR);

        Command.SendPiece sent = (Command.SendPiece) commands.get(0);
        assertThat(sent.offset()).isEqualTo(5);
        assertThat(sent.piece()).hasContent(piece);
    }

    @Test
    void aBackupComesWholeFromItsPieces() throws IOException {
        new Random(1).nextBytes(backup);

        PageReply reply = get("backup-file?plant=p&job=j");

        assertThat(body(reply)).isEqualTo(backup);
        assertThat(reply.headers().get("Content-Disposition")).contains("ihp-p-2026-01-01.backup");
    }

    @Test
    void theDownloadNamesOptionalColumnsByTheirRoleAndKeepsAModeAsText() throws IOException {
        assertThat(new String(body(get("history?plant=p")), UTF_8).lines())
                .containsExactly(
                        "timestamp,inlet,outlet,a,outdoor,mode,model_version,pattern,score_ss,score_sr,score_ds,score_dr,status",
                        "2026-01-01T00:00:00Z,40.0,45.5,1,-3.5,'=run(),,,,,,,");
    }

    @Test
    void aTestMessageGoesToTheDeliveryOrSaysThatThereIsNone() throws IOException {
        assertThat(body(post("send-test", FORM, "plant=p", "token", OPERATOR)))
                .asString()
                .contains("not running");

        routes.deliverWith(() -> List.of(new Delivery() {
            @Override
            public List<PlantStatus.Problem> problems(String plant) {
                return List.of();
            }

            @Override
            public String sendTest(String plant, ChangeRequest request) {
                return plant + " by " + request.by();
            }
        }));

        assertThat(body(post("send-test", FORM, "plant=p", "token", OPERATOR)))
                .asString()
                .contains("p by anna");
    }

    private PageReply get(String address) throws IOException {
        return routes.answer(request("GET", address, Map.of(), ""), GUEST);
    }

    private PageReply post(String address, String type, String body, String token, Viewer viewer) throws IOException {
        return routes.answer(
                request("POST", address, Map.of("Content-Type", type, PageRoutes.TOKEN_HEADER, token), body), viewer);
    }

    private static PageRequest request(String method, String address, Map<String, String> headers, String body) {
        String[] parts = (address + "?").split("\\?", -1);
        return new PageRequest(
                method,
                "/api/" + parts[0],
                parts[1],
                name -> headers.getOrDefault(name, ""),
                new ByteArrayInputStream(body.getBytes(UTF_8)));
    }

    private static byte[] body(PageReply reply) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        reply.body().writeTo(out);
        return out.toByteArray();
    }

    private PlantMonitor monitor() {
        Reading reading = new Reading(
                NOW,
                List.of(40.0, 45.5),
                List.of(UnitState.ON),
                new OptionalValues(-3.5, Double.NaN, Double.NaN, "=run()"));
        return (PlantMonitor) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PlantMonitor.class},
                (proxy, method, given) -> switch (method.getName()) {
                    case "id" -> "p";
                    case "status" ->
                        new PlantStatus(
                                "p",
                                "p",
                                NOW,
                                PlantStatus.Phase.COLLECTING,
                                PlantStatus.Condition.LEARNING,
                                NOW,
                                "",
                                0,
                                LAYOUT,
                                null,
                                null,
                                null,
                                List.of(),
                                List.of());
                    case "historySpan" -> new Period(NOW, NOW.plusSeconds(60));
                    case "history" -> new HistoryPage(LAYOUT, List.of(new Sample(reading, null, 0, List.of())), null);
                    case "backupPiece" -> {
                        int offset = (int) (long) given[1];
                        yield Arrays.copyOfRange(backup, offset, Math.min(backup.length, offset + (int) given[2]));
                    }
                    case "execute" -> {
                        commands.add((Command<?>) given[0]);
                        requests.add((ChangeRequest) given[1]);
                        yield new Job("j", Job.Kind.TRAIN, Job.State.QUEUED, 0, "", "", NOW, null, null);
                    }
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }
}
