package org.ihp.tools.fleet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.fleet.terminal.PeriodOptions;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fetches history page by page, and holds one page at a time. */
@Command(
        name = "history",
        description = "Fetch a plant's readings and assessments as CSV, which ihp train and replay read.")
final class HistoryCommand extends PlantCommand {
    private static final int PAGE = 2000;
    private static final int BYTES_OF_A_SAMPLE = 500;
    private static final List<String> ASSESSMENT = List.of(
            "pattern",
            "bip_ss",
            "bip_sr",
            "bip_ds",
            "bip_dr",
            "score_ss",
            "score_sr",
            "score_ds",
            "score_dr",
            "model_version");

    @Mixin
    private PeriodOptions period = new PeriodOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "The file to write. Default: standard output.")
    private @Nullable Path file;

    @Override
    void run(RemotePlant plant) {
        if (file != null) {
            OutputFile.at(file, List.of()).writeText(csv -> fetch(plant, csv));
            return;
        }
        try {
            Writer csv = new BufferedWriter(out());
            fetch(plant, csv);
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fetch(RemotePlant plant, Writer csv) throws IOException {
        GatewayRequest request = period.addTo(plant.request("GET", "history"))
                .with("limit", PAGE)
                .expecting(PAGE * BYTES_OF_A_SAMPLE);
        plant.requireOnline();
        Answer page = plant.askPatiently(request);
        List<String> columns = columns(page.get("layout"));
        csv.write(columns.stream().map(Text::csvCell).collect(Collectors.joining(",", "", "\n")));
        Set<String> starts = new HashSet<>();
        long rows = write(page, csv);
        while (!page.text("next").isEmpty() && !out().checkError()) {
            if (!starts.add(page.text("next"))) {
                throw new GatewayException("The gateway's pages go round in a circle at " + page.text("next") + ".");
            }
            if (starts.size() % 10 == 0) {
                err().println(rows + " readings so far");
            }
            page = plant.askPatiently(request.with("from", page.text("next")));
            if (!columns.equals(columns(page.get("layout")))) {
                throw new RefusedException(
                        "The plant's channels change within this period. Fetch it in parts, with --from and --to.");
            }
            rows += write(page, csv);
        }
        err().println(rows + " readings fetched.");
    }

    private static List<String> columns(Answer layout) {
        List<String> columns = new ArrayList<>(List.of("timestamp"));
        columns.addAll(layout.flag("heating") ? List.of("inlet", "outlet") : layout.texts("channels"));
        columns.addAll(layout.texts("units"));
        optionalRoles(layout).forEach(role -> columns.add(role.key()));
        columns.addAll(ASSESSMENT);
        columns.add("status");
        return columns;
    }

    private static List<Role> optionalRoles(Answer layout) {
        return Role.OPTIONAL.stream()
                .filter(role -> layout.get("optional").get(role.key()).isPresent())
                .toList();
    }

    private static int write(Answer page, Writer csv) throws IOException {
        List<Role> optional = optionalRoles(page.get("layout"));
        List<Answer> samples = page.list("samples");
        for (Answer sample : samples) {
            StringJoiner row = new StringJoiner(",", "", "\n").add(Text.csvCell(sample.text("timestamp")));
            sample.list("values").forEach(value -> row.add(number(value)));
            sample.texts("units").forEach(on -> row.add(on.isEmpty() ? "" : on.equals("true") ? "1" : "0"));
            optional.forEach(role -> row.add(
                    role == Role.MODE ? Text.csvCell(sample.text(role.key())) : number(sample.get(role.key()))));
            ASSESSMENT.forEach(field -> row.add(number(sample.get(field))));
            csv.write(row.add(Text.csvCell(sample.text("status"))).toString());
        }
        return samples.size();
    }

    private static String number(Answer value) {
        return Double.isNaN(value.number()) ? "" : value.text();
    }
}
