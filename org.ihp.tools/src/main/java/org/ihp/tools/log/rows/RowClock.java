package org.ihp.tools.log.rows;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ihp.msfa.api.Period;
import org.ihp.tools.log.cells.DateOrder;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.layout.Conventions;
import org.ihp.tools.log.layout.Shape;
import org.ihp.tools.log.layout.TimeColumn;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.values.LoadContext;
import org.jspecify.annotations.Nullable;

/** Turns one table's stamps into instants. The hour that a daylight-saving change repeats is told by the rows' order. */
final class RowClock {
    private static final int HOUR = 3600;
    private static final long DAY = 24L * HOUR;

    private final Shape shape;
    private final Conventions conventions;
    private final Notes notes;
    private final LogZones zones;
    private final QuickClock quick;
    private final LastRow[] previous;
    private final Set<Period> unsettled = new LinkedHashSet<>();
    private int lastClock = -1;
    private int daysOn;
    private @Nullable DateOrder order;

    /** Of the last row that was parsed. */
    private ZoneRules rules = ZoneOffset.UTC.getRules();

    /** The local times around it that all have one offset, being over a day from any change of the clock. */
    private long steadyFrom;

    private long steadyTo;
    private int steadyOffset;

    /** How many more rows have gone forward in time than back. */
    private long forward;

    private long moves;

    /** A series' last row, and how long after the one before it came. */
    private static final class LastRow {
        long seconds = -1;
        long step;

        /** Kept only near a change of the clock. */
        final Cells cells = new Cells();
    }

    /** @param series how many sensors have rows of their own, and one for the rest */
    RowClock(Shape shape, int series, LoadContext context) {
        this.shape = shape;
        conventions = context.conventions();
        notes = context.notes();
        zones = new LogZones(shape, context);
        quick = new QuickClock(shape.time());
        previous = Stream.generate(LastRow::new).limit(series).toArray(LastRow[]::new);
        if (shape.time().form() == TimeColumn.TimeForm.CLOCK) {
            notes.count(
                    "Files without dates, dated by their name or title",
                    () -> shape.table().name() + " as " + shape.time().day());
        }
        if (shape.hasOtherTimes()) {
            notes.assume("Times were taken from "
                    + Notes.quote(shape.name(shape.time().column())) + "; --time names another column.");
        }
    }

    /** The repeated hours in which the rows' order does not tell the first time round from the second. */
    Set<Period> unsettled() {
        return unsettled;
    }

    /** Seconds since 1970, or -1 if the row has no time that exists. */
    long seconds(Cells cells, int series) {
        long local = quick.local(cells);
        if (local == QuickClock.UNKNOWN) {
            local = parse(cells);
        } else if (shape.time().form() == TimeColumn.TimeForm.COUNTED) {
            return moveTo(previous[series], local);
        }
        if (local < 0) {
            return -1;
        }
        if (local < steadyFrom || local >= steadyTo) {
            findSteadyTimes(local);
        }
        return local >= steadyFrom && local < steadyTo
                ? moveTo(previous[series], local - steadyOffset)
                : nearChange(LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC), cells, previous[series]);
    }

    private long parse(Cells cells) {
        Stamp stamp = shape.time().stamp(cells);
        LocalDate date = stamp == null ? null : stamp.date(order(stamp, cells));
        if (stamp == null || date == null || date.getYear() < 1970 || date.getYear() > 2099) {
            return -1;
        }
        long local = (date.toEpochDay() + daysOn(stamp)) * DAY + Math.max(0, stamp.seconds());
        ZoneRules own = zones.of(stamp.zone());
        if (!own.equals(rules)) {
            rules = own;
            steadyTo = steadyFrom;
        }
        quick.learn(cells, local);
        return local;
    }

    private void findSteadyTimes(long local) {
        Instant about = Instant.ofEpochSecond(local);
        ZoneOffsetTransition before = rules.previousTransition(about.plusSeconds(1));
        ZoneOffsetTransition after = rules.nextTransition(about);
        steadyFrom = before == null ? Long.MIN_VALUE : before.toEpochSecond() + DAY;
        steadyTo = after == null ? Long.MAX_VALUE : after.toEpochSecond() - DAY;
        steadyOffset = rules.getOffset(about).getTotalSeconds();
    }

    private long nearChange(LocalDateTime local, Cells cells, LastRow last) {
        List<ZoneOffset> offsets = rules.getValidOffsets(local);
        if (offsets.isEmpty()) {
            return -1;
        }
        long early = local.toEpochSecond(offsets.get(0));
        long late = local.toEpochSecond(offsets.get(offsets.size() - 1));
        boolean first = last.seconds < 0;
        long before = first ? early : last.seconds;
        if ((before == early || before == late) && last.cells.isSameAs(cells)) {
            return before;
        }
        // An hourly log names the same time twice running.
        boolean hourly = !first && Math.abs(last.step) >= late - early;
        boolean secondTime = forward >= 0
                ? (early < before || (early == before && hourly)) && before - late < late - early
                : late < before || (late == before && !hourly) || before - early < early - late;
        long seconds = secondTime ? late : early;
        boolean inOrder =
                first || ((forward >= 0 ? seconds > before : seconds < before) && 2 * Math.abs(forward) >= moves);
        if (early != late && !inOrder) {
            unsettle(rules.getTransition(local));
        }
        last.cells.copy(cells);
        return moveTo(last, seconds);
    }

    private long moveTo(LastRow last, long seconds) {
        last.step = last.seconds < 0 ? 0 : seconds - last.seconds;
        last.seconds = seconds;
        forward += Long.signum(last.step);
        moves += last.step == 0 ? 0 : 1;
        return seconds;
    }

    private void unsettle(ZoneOffsetTransition change) {
        Duration back = change.getDuration().abs();
        if (unsettled.add(
                new Period(change.getInstant().minus(back), change.getInstant().plus(back)))) {
            notes.count(
                    "Repeated hours left empty, since the rows' order does not tell the two apart",
                    () -> change.getDateTimeAfter() + " in " + shape.table().name());
        }
    }

    /** A file with one date may run past midnight. */
    private int daysOn(Stamp stamp) {
        if (shape.time().form() == TimeColumn.TimeForm.CLOCK) {
            daysOn += forward > 0 && lastClock - stamp.seconds() > 20 * HOUR ? 1 : 0;
            lastClock = stamp.seconds();
        }
        return daysOn;
    }

    private DateOrder order(Stamp stamp, List<String> cells) {
        if (stamp.orders().size() == 1) {
            return DateOrder.YMD;
        }
        if (order == null) {
            order = conventions.dateOrder(
                    shape,
                    shape.time().day() + " " + LogTable.cell(cells, shape.time().column()));
        }
        return order;
    }
}
