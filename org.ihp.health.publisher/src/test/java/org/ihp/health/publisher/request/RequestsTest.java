package org.ihp.health.publisher.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.health.publisher.FakePlant;
import org.ihp.health.publisher.FakeTime;
import org.ihp.health.publisher.send.PublishingReport;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest {
    private static final String PLANT = "plants/ward%2F3";
    private static final String PERIOD = "from=2026-03-01 to=2026-03-02T01:00+01:00";

    private final FakeTime time = new FakeTime();
    private final FakePlant plant = new FakePlant("ward/3", time);
    private boolean changesAllowed = true;
    private final Requests requests = new Requests(
            () -> Map.of(plant.id, plant.monitor),
            () -> changesAllowed,
            () -> new PublishingReport(2, List.of("Disk full.")));

    RequestsTest() {
        plant.change("e1", HealthEvent.Action.RAISED);
    }

    /** @param line the verb, the resource and then parameters as name=value */
    private KuraPayload ask(String line, byte... body) {
        List<String> words = List.of(line.split(" "));
        KuraPayload payload = new KuraPayload();
        payload.addMetric("request.id", "r1");
        payload.addMetric("requester.client.id", "desk");
        words.subList(2, words.size()).forEach(word -> payload.addMetric(word.split("=")[0], word.split("=")[1]));
        payload.setBody(body);
        return requests.answer(
                        words.get(0),
                        new KuraMessage(
                                payload, Map.of("args", List.of(words.get(1).split("/")))))
                .getPayload();
    }

    private static JsonObject json(KuraPayload reply) {
        return JsonParser.parseString(new String(reply.getBody(), UTF_8)).getAsJsonObject();
    }

    private ChangeRequest lastChange() {
        List<Object> call = plant.changes.get(plant.changes.size() - 1);
        return (ChangeRequest) call.get(call.size() - 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plants|publisher",
                "plants|plants",
                PLANT + "|condition",
                PLANT + "/events|events",
                PLANT + "/events/e1|revision",
                PLANT + "/events/e1/preview|objection",
                PLANT + "/preview " + PERIOD + "|changes",
                PLANT + "/jobs|jobs",
                PLANT + "/jobs/j1|state",
                PLANT + "/patterns|patterns",
                PLANT + "/models|models",
                PLANT + "/health from=2026-03-01|health",
                PLANT + "/curve|points",
                PLANT + "/history|next"
            })
    void readingWorksEvenWhenChangesAreForbidden(String resource, String field) {
        changesAllowed = false;
        KuraPayload reply = ask("GET " + resource);
        assertThat(reply.getMetric("response.code")).isEqualTo(200);
        assertThat(json(reply).keySet()).contains(field);
        assertThat(plant.changes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EXEC|events/e1/acknowledge|[Acknowledge[event=e1]",
                "EXEC|events/e1/shelve hours=1.5|[Shelve[event=e1, duration=PT1H30M]",
                "EXEC|events/e1/shelve hours=8784|[Shelve[event=e1, duration=PT8784H]",
                "EXEC|events/e1/confirm|[ConfirmEvent[event=e1, force=false]",
                "EXEC|events/e1/confirm force=TRUE|[ConfirmEvent[event=e1, force=true]",
                "EXEC|events/e1/fault|[MarkFault[event=e1]",
                "EXEC|events/e1/unmark|[Unmark[event=e1]",
                "EXEC|events/e1/repaired|[Repaired[event=e1]",
                "EXEC|confirm " + PERIOD
                        + "|[ConfirmPeriod[period=Period[from=2026-03-01T00:00:00Z, to=2026-03-02T00:00:00Z], force=false]",
                "EXEC|retrain|[Retrain[period=null]",
                "EXEC|retrain from=1772323200000 to=2026-03-02|[Retrain[period=Period[from=2026-03-01T00:00:00Z,",
                "EXEC|jobs/j1/cancel|[Cancel[job=j1]",
                "EXEC|models/4/rollback|[RollBack[version=4]",
                "PUT|uploads/u1 size=9 offset=8|[SendPiece[upload=u1, size=9, offset=8,",
                "POST|models upload=u1|[InstallModel[file=Sent[name=u1]]",
                "POST|restore upload=u1 force=true|[Restore[file=Sent[name=u1], force=true]",
                "POST|history|[LoadHistory[file=Attached["
            })
    void aChangeReachesTheMonitorUnlessForbidden(String verb, String resource, String call) {
        String line = verb + " " + PLANT + "/" + resource + " by=ops why=checked";
        changesAllowed = false;
        assertThat(ask(line, (byte) 'x').getMetric("response.exception.message"))
                .asString()
                .contains("remote.changes");
        assertThat(plant.changes).isEmpty();
        changesAllowed = true;
        assertThat(ask(line, (byte) 'x').getMetric("response.code")).isEqualTo(200);
        assertThat(plant.changes)
                .singleElement()
                .asString()
                .startsWith(call)
                .contains("by=ops (remote client 'desk'), why=checked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GET pumps|404|Start with GET plants",
                "GET plants/nowhere|404|no plant 'nowhere'",
                "GET " + PLANT + "/events/e9|404|No such event",
                "GET " + PLANT + "/events/e1/x/y|404|no resource",
                "DEL plants|400|takes GET, not DEL",
                "GET " + PLANT + "/retrain|400|takes EXEC, not GET",
                "PUT " + PLANT + "/history|400|takes GET or POST",
                "EXEC " + PLANT + "/retrain form=2026-03-01|400|no parameter 'form'",
                "EXEC " + PLANT + "/retrain from=2026-03-01|400|it is missing",
                "EXEC " + PLANT + "/confirm from=2026-03-02 to=2026-03-01|400|must end",
                "EXEC " + PLANT + "/confirm from=2026-03-01T08:00 to=2026-03-02|400|with its zone",
                "EXEC " + PLANT + "/events/e1/confirm force=yes|400|true or false",
                "EXEC " + PLANT + "/events/e1/shelve hours=NaN|400|from 0 to 8784",
                "EXEC " + PLANT + "/models/latest/rollback|400|whole number",
                "GET " + PLANT + "/history limit=5001|400|from 1 to 5000",
                "GET " + PLANT + "/history from=1772323200|400|milliseconds",
                "GET " + PLANT + "/history to=+999999999-01-01|400|from 1970 on",
                "POST " + PLANT + "/history|400|body is empty"
            })
    void aMistakeGetsItsCodeAndItsCause(String line, int code, String cause) {
        KuraPayload reply = ask(line);
        assertThat(reply.getMetric("response.code")).isEqualTo(code);
        assertThat(reply.getMetric("response.exception.message"))
                .isEqualTo(json(reply).get("error").getAsString())
                .asString()
                .contains(cause);
        assertThat(plant.changes).isEmpty();
    }

    @Test
    void aFailureOfTheMonitorIs500WithItsReason() {
        plant.broken = true;
        assertThat(ask("GET plants").metrics())
                .containsEntry("response.code", 500)
                .extractingByKey("response.exception.message")
                .asString()
                .contains("broken monitor");
    }

    @Test
    void onlyARepeatedChangeHasTheSameId() {
        Function<String, String> id = rest -> {
            ask("EXEC " + PLANT + "/" + rest);
            return lastChange().id();
        };
        assertThat(id.apply("retrain")).isNotNull().isEqualTo(id.apply("retrain"));
        assertThat(id.apply("retrain change_id=a request.id=r2"))
                .isEqualTo(id.apply("retrain change_id=a request.id=r3"));
        assertThat(Stream.of(
                                "retrain",
                                "retrain request.id=r2",
                                "retrain requester.client.id=van",
                                "retrain " + PERIOD,
                                "events/e1/confirm",
                                "events/e1/confirm force=true")
                        .map(id))
                .doesNotHaveDuplicates();
    }

    @Test
    void historyComesInPagesThatJoinUp() {
        for (int minute = 0; minute < 5; minute++) {
            plant.sample();
            time.advance(Duration.ofMinutes(1));
        }
        JsonObject first = json(ask("GET " + PLANT + "/history limit=3"));
        JsonObject second = json(ask(
                "GET " + PLANT + "/history limit=3 from=" + first.get("next").getAsString()));
        assertThat(first.getAsJsonArray("samples")).hasSize(3);
        assertThat(second.getAsJsonArray("samples")).hasSize(2);
        assertThat(second.get("next").isJsonNull()).isTrue();
    }

    @Test
    void aModelComesAsItsFile() {
        assertThat(ask("GET " + PLANT + "/models/3/file").getBody()).containsExactly(1, 2, 3);
    }

    @Test
    void aBackupCanBeMadeAndFetchedWhenChangesAreForbidden() {
        changesAllowed = false;

        assertThat(json(ask("EXEC " + PLANT + "/backup")).get("id").getAsString())
                .isEqualTo("j1");
        assertThat(ask("GET " + PLANT + "/backups/j1 offset=5").getBody())
                .asString()
                .isEqualTo("j1 5 262144");
    }

    @Test
    void everyOperationHasOneRoute() {
        assertThat(Route.ALL).extracting(Route::operation).containsExactlyInAnyOrderElementsOf(Operation.ALL);
    }

    @Test
    void whatIsPastALimitIsRefusedInAShortReply() {
        List<KuraPayload> replies = List.of(
                ask("POST " + PLANT + "/history", new byte[Call.LARGEST_BODY + 1]),
                ask("EXEC " + PLANT + "/retrain why=" + "x".repeat(1001)),
                ask("GET plants/" + "x".repeat(60_000)));
        assertThat(replies)
                .allSatisfy(reply -> assertThat(json(reply).get("error").getAsString())
                        .contains("limit")
                        .hasSizeLessThan(200));
        assertThat(plant.changes).isEmpty();
    }

    @Provide
    Arbitrary<Object> values() {
        return Arbitraries.oneOf(List.of(
                Arbitraries.of(
                        "2026-03-01",
                        "2026-03-02T00:00Z",
                        "true",
                        "1",
                        "0",
                        "T",
                        "1E99",
                        "-999999999-01-01",
                        "999999999999999",
                        "%",
                        "%zz",
                        "..",
                        "e1",
                        ""),
                Arbitraries.strings().ofMaxLength(1200),
                Arbitraries.longs(),
                Arbitraries.integers(),
                Arbitraries.of(Double.NaN, Double.NEGATIVE_INFINITY, 1e-9, 0.5f, true),
                Arbitraries.bytes().array(byte[].class).ofMaxSize(8)));
    }

    @Property(tries = 3000, seed = "11")
    void noRequestMakesTheHandlerFail(
            @ForAll Random random,
            @ForAll @Size(6) List<@net.jqwik.api.From("values") Object> values,
            @ForAll byte[] body) {
        Route route = Route.ALL.get(random.nextInt(Route.ALL.size()));
        List<String> levels = new ArrayList<>(List.of("plants", "ward%2F3"));
        route.path().forEach(level -> levels.add(level.equals("EVENT") ? "e1" : level.equals("VERSION") ? "1" : level));
        if (random.nextInt(3) == 0) {
            levels.set(random.nextInt(levels.size()), String.valueOf(values.get(0)));
        }
        KuraPayload payload = new KuraPayload();
        Stream.concat(route.metrics().stream(), Stream.of("request.id", "requester.client.id"))
                .filter(name -> random.nextBoolean())
                .forEach(name -> payload.addMetric(name, values.get(random.nextInt(values.size()))));
        payload.setBody(random.nextBoolean() ? body : null);
        int changesBefore = plant.changes.size();
        KuraPayload reply = requests.answer(route.verb(), new KuraMessage(payload, Map.of("args", levels)))
                .getPayload();
        assertThat(reply.getMetric("response.code")).isIn(200, 400, 404);
        if (!reply.getMetric("response.code").equals(200)) {
            assertThat(json(reply).get("error").getAsString()).hasSizeBetween(10, 300);
            assertThat(plant.changes).hasSize(changesBefore);
        }
    }
}
