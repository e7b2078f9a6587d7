package org.ihp.msfa.service.plant;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How many days of history are kept. Only a change to a running monitor lowers that: one that was made anew starts with
 * the form's default, which nobody chose.
 */
public final class Retention {
    private int days;
    private int setting;

    /** @param known the most days that the ledger, its settings or the disk speak of */
    Retention(int known) {
        days = known;
    }

    void follow(int next) {
        days = setting == 0 || setting == next ? Math.max(days, next) : next;
        setting = next;
    }

    public int days() {
        return days;
    }

    /** Makes room for a backup's history. */
    public void raiseTo(int least) {
        days = Math.max(days, least);
    }

    /** Why more is stored than the setting says, or null. */
    @Nullable
    String notice(IntSupplier storedDays) {
        return days > setting && setting > 0 && storedDays.getAsInt() > setting
                ? "Up to " + days + " days of history are kept from before, although retention.days is " + setting
                        + ". Set it to " + days + " to keep them, or to any other number to apply that."
                : null;
    }
}
