package org.ihp.tools.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.fleet.terminal.HealthCells;
import org.ihp.tools.fleet.terminal.PeriodOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The rows of {@code ihp replay --health}, as a gateway knows them. */
@Command(
        name = "health",
        description = "Show how much a plant and each unit have left: now, or for each day of a period.")
final class HealthCommand extends PlantCommand {
    @Mixin
    private PeriodOptions period = new PeriodOptions();

    @Override
    void run(RemotePlant plant) {
        List<Answer> reports = period.isGiven()
                ? plant.askForList(period.addTo(plant.request("GET", "health"))).list("health")
                : Stream.of(plant.get().get("health")).filter(Answer::isPresent).toList();
        List<List<String>> rows = new ArrayList<>();
        for (Answer report : reports) {
            rows.add(row(report.text("date"), report.get("plant"), report));
            report.list("units").forEach(unit -> rows.add(row(report.text("date"), unit, Answer.NOTHING)));
        }
        Stream<String> columns = isForPeople()
                ? Stream.of("capacity", "fails_by", "detail")
                : Stream.concat(HealthCells.OF_A_UNIT.stream(), HealthCells.OF_THE_PLANT.stream());
        sheet(Stream.concat(Stream.of("date", "unit"), columns).toArray(String[]::new))
                .print(rows);
        if (reports.isEmpty()) {
            err().println("The plant has not been judged " + (period.isGiven() ? "in this period" : "yet")
                    + ". See 'ihp fleet status'.");
        }
    }

    private List<String> row(String date, Answer unit, Answer ofThePlant) {
        List<String> row = new ArrayList<>(List.of(date, unit.text("unit")));
        if (isForPeople()) {
            String detail = HealthCells.wear(unit) + " " + String.join(" ", HealthCells.ofThePlant(ofThePlant));
            row.addAll(List.of(HealthCells.capacity(unit), unit.text("fails_by"), detail.strip()));
        } else {
            row.addAll(HealthCells.cells(unit, ofThePlant));
        }
        return row;
    }
}
