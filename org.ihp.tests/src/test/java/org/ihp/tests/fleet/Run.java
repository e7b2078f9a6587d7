package org.ihp.tests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.tools.cli.Ihp;

/** One run of {@code ihp fleet}, whose output can be read while it goes on. */
record Run(StringWriter output, StringWriter errors, CompletableFuture<Integer> exit) {
    static Run start(String broker, String... args) {
        return startOn(broker, SimulatedGateway.ACCOUNT, args);
    }

    static Run startOn(String broker, String account, String... args) {
        String[] line = Stream.concat(Stream.of("fleet", "--broker", broker, "--account", account), Stream.of(args))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(
                out,
                err,
                CompletableFuture.supplyAsync(
                        () -> Ihp.run(new PrintWriter(out), new PrintWriter(err), line),
                        work -> new Thread(work).start()));
    }

    /** Waits for the end, and requires this exit code. */
    Run ends(int code) {
        assertThat(exit.orTimeout(3, TimeUnit.MINUTES).join())
                .as("%s%s", errors, output)
                .isEqualTo(code);
        return this;
    }

    String out() {
        return output.toString();
    }

    String err() {
        return errors.toString();
    }

    /** Some columns of each row of {@code --format json}, with spaces between. */
    List<String> rows(String... columns) {
        return out().lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .map(row -> Stream.of(columns).map(column -> cell(row, column)).collect(Collectors.joining(" ")))
                .toList();
    }

    private static String cell(JsonObject row, String column) {
        return row.get(column).isJsonNull() ? "-" : row.get(column).getAsString();
    }
}
