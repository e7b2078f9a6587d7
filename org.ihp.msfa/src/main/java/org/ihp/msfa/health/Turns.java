package org.ihp.msfa.health;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.Times;

/** Cuts readings into {@link Turn}s, and keeps those of the last {@link Watch#MEMORY}. */
final class Turns {
    /** How much later a quick plant and a slow one show a unit's heat at the outlet's thermometer. */
    static final List<Duration> DELAYS = List.of(Duration.ofMinutes(1), Duration.ofMinutes(4));

    private static final Duration LONGEST = Duration.ofHours(1);

    private final Duration interval;
    private final Consumer<Turn> begun;
    private final double[] following;
    private final double[][] shares;
    private final Deque<Turn> recent = new ArrayDeque<>();
    private List<UnitState> states = List.of();
    private long unchanged;
    private long readings;

    /** @param begun is given each turn while it is still empty */
    Turns(PlantLayout layout, Consumer<Turn> begun) {
        this.begun = begun;
        interval = layout.interval();
        following = DELAYS.stream()
                .mapToDouble(delay -> 1 - Math.exp(-Times.hours(interval) / Times.hours(delay)))
                .toArray();
        shares = new double[layout.units().size()][DELAYS.size()];
    }

    /** @param surplus lift over the expected lift, less one */
    void add(List<UnitState> now, double surplus, boolean continues) {
        readings++;
        unchanged = continues && now.equals(states) ? unchanged + 1 : 0;
        states = now;
        int running = Collections.frequency(now, UnitState.ON);
        for (int unit = 0; unit < shares.length; unit++) {
            double share = now.get(unit) == UnitState.ON ? 1.0 / running : 0;
            for (int delay = 0; delay < following.length; delay++) {
                shares[unit][delay] += (continues ? following[delay] : 1) * (share - shares[unit][delay]);
            }
        }
        if (running > 0 && !now.contains(UnitState.UNKNOWN)) {
            turnAt(Stage.of(running, interval.multipliedBy(unchanged))).add(shares, surplus);
        }
        while (!recent.isEmpty() && readings - recent.getLast().first >= Times.samples(Watch.MEMORY, interval)) {
            recent.removeLast();
        }
    }

    /** Drops the turns that hold any of the last so many readings. */
    void forget(int last) {
        recent.removeIf(turn -> readings - turn.first < last + Times.samples(LONGEST, interval));
    }

    List<Turn> newestFirst() {
        return List.copyOf(recent);
    }

    private Turn turnAt(Stage stage) {
        Turn turn = recent.peekFirst();
        if (turn == null
                || unchanged == 0
                || !turn.stage.equals(stage)
                || readings - turn.first >= Times.samples(LONGEST, interval)) {
            turn = new Turn(stage, readings, shares.length);
            recent.addFirst(turn);
            begun.accept(turn);
        }
        return turn;
    }
}
