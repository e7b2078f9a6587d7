package org.ihp.tools.log.layout;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.cells.DateOrder;
import org.ihp.tools.log.cells.DecimalMark;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;

/** Settles a date's order and a number's decimal mark from the rest of the log, or refuses. It reads only when asked. */
public final class Conventions {
    private static final int ENOUGH_DAYS = 40;

    private final List<Shape> shapes;
    private final LogRequest request;
    private final Notes notes;
    private final Map<Shape, Set<Stamp>> days = new HashMap<>();

    public Conventions(List<Shape> shapes, LogRequest request, Notes notes) {
        this.shapes = shapes;
        this.request = request;
        this.notes = notes;
    }

    public DateOrder dateOrder(Shape shape, String example) {
        DateOrder said = request.hints().choice(Hints.DATE_ORDER, DateOrder.class);
        if (said != null && request.flags().isFlagged(Hints.DATE_ORDER)) {
            return said;
        }
        List<DateOrder> orders = likeliest(daysOf(shape));
        if (said != null && orders.contains(said)) {
            orders = List.of(said);
        }
        if (orders.size() > 1) {
            List<DateOrder> ofAll = likeliest(
                    shapes.stream().flatMap(other -> daysOf(other).stream()).collect(Collectors.toSet()));
            orders = orders.stream().filter(ofAll::contains).toList();
        }
        if (orders.size() > 1 && !example.matches(".*\\b\\d\\d?-\\d\\d?-.*")) {
            // A short year comes first only between hyphens, unless the run of days shows otherwise.
            orders = orders.stream().filter(order -> order != DateOrder.YMD).toList();
        }
        if (orders.size() > 1 && example.matches(".*\\b\\d\\d?\\. ?\\d\\d?\\..*")) {
            orders = List.of(DateOrder.DMY);
        }
        if (orders.isEmpty()
                || orders.stream()
                                .map(order -> dates(daysOf(shape), order))
                                .distinct()
                                .count()
                        > 1) {
            throw new RefusedException(
                    shape.table().name() + ": the date " + Notes.quote(example.strip())
                            + " is ambiguous, since nothing in the log says which number is the day and which the month. Give --date-order dmy, mdy or ymd.");
        }
        notes.found(Hints.DATE_ORDER, orders.get(0).name().toLowerCase(Locale.ROOT));
        notes.assume("Dates were read in the order " + orders.get(0).name().toLowerCase(Locale.ROOT)
                + "; --date-order names another.");
        return orders.get(0);
    }

    public DecimalMark decimal(Shape shape, String example, boolean temperature) {
        DecimalMark said = request.hints().choice(Hints.DECIMAL, DecimalMark.class);
        if (said != null && request.flags().isFlagged(Hints.DECIMAL)) {
            return said;
        }
        DecimalMark own = example.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        // No water is a thousand degrees warm, and a file that separates with commas has decimal points.
        if (temperature
                || (own == DecimalMark.POINT
                        && (shape.table().separator() == ',' || shape.table().separator() == 0))) {
            return own;
        }
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        shape.read((line, cells) -> {
            for (int column = 0; column < cells.size(); column++) {
                Numbers.Parsed number =
                        shape.time().holds(column) ? null : Numbers.parse(cells.get(column), doubtful -> own);
                if (number != null && number.mark() != null) {
                    shown.add(number.mark());
                }
            }
            return shown.isEmpty();
        });
        if (shown.isEmpty() && said != null) {
            return said;
        }
        if (shown.size() != 1) {
            throw new RefusedException(
                    shape.table().name() + ": the number " + Notes.quote(example)
                            + " is ambiguous, since its mark may start a fraction or group thousands. Give --decimal point or --decimal comma.");
        }
        DecimalMark mark = shown.iterator().next();
        notes.found(Hints.DECIMAL, mark.name().toLowerCase(Locale.ROOT));
        return mark;
    }

    /** The orders under which most dates exist; of those, the ones that make the days follow each other. */
    private static List<DateOrder> likeliest(Set<Stamp> stamps) {
        int most = Arrays.stream(DateOrder.values())
                .mapToInt(order -> dates(stamps, order).size())
                .max()
                .orElseThrow();
        List<DateOrder> possible = Arrays.stream(DateOrder.values())
                .filter(order -> dates(stamps, order).size() == most)
                .toList();
        List<DateOrder> running = possible.stream()
                .filter(order -> {
                    NavigableSet<LocalDate> dates = dates(stamps, order);
                    return 2
                                    * dates.stream()
                                            .filter(date -> dates.contains(date.plusDays(1)))
                                            .count()
                            >= most;
                })
                .toList();
        return running.isEmpty() ? possible : running;
    }

    private static NavigableSet<LocalDate> dates(Set<Stamp> stamps, DateOrder order) {
        return stamps.stream()
                .filter(stamp -> stamp.orders().contains(order))
                .flatMap(stamp -> Stream.ofNullable(stamp.date(order)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Set<Stamp> daysOf(Shape shape) {
        return days.computeIfAbsent(shape, unread -> {
            Set<Stamp> found = new HashSet<>();
            shape.read((line, cells) -> {
                Stamp stamp = shape.time().stamp(cells);
                if (stamp != null && stamp.orders().size() > 1) {
                    found.add(new Stamp(stamp.numbers(), stamp.orders(), 0, ""));
                }
                // A month of days settles any order.
                return found.size() < ENOUGH_DAYS;
            });
            return found;
        });
    }
}
