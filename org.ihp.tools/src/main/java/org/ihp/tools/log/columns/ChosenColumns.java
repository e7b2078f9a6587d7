package org.ihp.tools.log.columns;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;

/** The columns that are read; the optional ones are in the order of {@link Role#OPTIONAL}. */
public record ChosenColumns(List<ChosenColumn> channels, List<ChosenColumn> units, List<ChosenColumn> optional) {
    public List<ChosenColumn> all() {
        return Stream.of(channels, units, optional).flatMap(List::stream).toList();
    }

    public boolean heating() {
        return channels.get(0).role() == Role.INLET;
    }

    public PlantLayout layout(Duration interval) {
        return new PlantLayout(
                channels.stream().map(ChosenColumn::name).toList(),
                units.stream().map(ChosenColumn::name).toList(),
                interval,
                heating(),
                optional.stream()
                        .collect(
                                Collectors.toMap(column -> Objects.requireNonNull(column.role()), ChosenColumn::name)));
    }
}
