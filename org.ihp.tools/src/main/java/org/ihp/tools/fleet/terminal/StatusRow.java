package org.ihp.tools.fleet.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.tools.fleet.remote.Answer;

/**
 * One plant in {@code ihp fleet status}, or a gateway that has none to show.
 *
 * @param status the gateway's answer about the plant
 */
public record StatusRow(
        String condition, String gateway, String plant, Answer status, String summary, List<String> problems) {
    private static final List<String> FIRST =
            List.of("condition", "gateway", "plant", "name", "since", "model", "events");

    public static StatusRow without(String condition, String gateway, String plant, String why) {
        return new StatusRow(condition, gateway, plant, Answer.NOTHING, why, List.of());
    }

    /** For scripts, later columns are added at the end; for people, the long summary comes last. */
    public static List<String> columns(boolean forPeople) {
        List<String> columns = new ArrayList<>(FIRST);
        if (forPeople) {
            columns.addAll(List.of("capacity", "fails_by", "summary"));
        } else {
            columns.addAll(List.of("summary", "provisional"));
            columns.addAll(HealthCells.OF_A_UNIT);
            columns.addAll(HealthCells.OF_THE_PLANT);
            columns.addAll(
                    List.of("weakest_unit", "weakest_capacity", "weakest_low", "weakest_high", "weakest_fails_by"));
        }
        return columns;
    }

    public List<String> cells(boolean forPeople) {
        String events = status.list("open_events").stream()
                .map(event -> event.text("id"))
                .collect(Collectors.joining(" "));
        List<String> cells = new ArrayList<>(List.of(
                condition,
                gateway,
                plant,
                status.text("name"),
                status.time("since"),
                status.text("model_version"),
                events));
        String words = Stream.concat(Stream.of(summary), problems.stream()).collect(Collectors.joining(" "));
        Answer health = status.get("health");
        Answer weakest = HealthCells.weakest(health);
        if (forPeople) {
            cells.addAll(List.of(
                    HealthCells.capacity(health.get("plant")),
                    health.get("plant").text("fails_by"),
                    (words + " " + healthInWords(health, weakest)).strip()));
        } else {
            cells.addAll(List.of(words, status.text("provisional")));
            cells.addAll(HealthCells.cells(health.get("plant"), health));
            Stream.of("unit", "capacity", "low", "high", "fails_by")
                    .map(weakest::text)
                    .forEach(cells::add);
        }
        return cells;
    }

    private String healthInWords(Answer health, Answer weakest) {
        List<String> sentences = new ArrayList<>();
        if (status.flag("provisional") && !summary.contains("provisional")) {
            sentences.add("The model is provisional.");
        }
        if (weakest.isPresent()) {
            String date = weakest.text("fails_by");
            sentences.add("Weakest unit today: " + weakest.text("unit") + ", " + HealthCells.capacity(weakest)
                    + (date.isEmpty() ? "." : ", fails by " + date + "."));
        }
        sentences.addAll(HealthCells.ofThePlant(health));
        sentences.add(HealthCells.wear(health.get("plant")));
        return String.join(" ", sentences);
    }
}
