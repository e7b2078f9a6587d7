package org.ihp.tools.fleet;

import java.util.List;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.RemotePlant;
import picocli.CommandLine.Command;

/** The learnt line of the page's chart of output against the weather. */
@Command(
        name = "curve",
        description =
                "Show what a healthy plant gives at each outdoor temperature; 1 is its output in the weather that was learnt.")
final class CurveCommand extends PlantCommand {
    private static final List<String> COLUMNS = List.of("outdoor", "output", "low", "high");

    @Override
    void run(RemotePlant plant) {
        List<Answer> points = plant.get("curve").list("points");
        sheet(COLUMNS.toArray(String[]::new))
                .print(points.stream()
                        .map(point -> COLUMNS.stream().map(point::text).toList())
                        .toList());
        if (points.isEmpty()) {
            err().println("The plant has no curve: it needs outdoor.channel, and a model that has learnt it.");
        }
    }
}
