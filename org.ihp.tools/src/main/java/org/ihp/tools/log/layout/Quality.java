package org.ihp.tools.log.layout;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.files.table.Cells;

/** What a building management system says of a reading. It goes on logging the last value of a sensor that is down. */
public final class Quality {
    private static final Pattern NAME = Pattern.compile("(?i)status|qualit|reliab|flags$");
    private static final Pattern OF_READINGS = Pattern.compile("(?i)qualit|reliab");
    private static final Pattern BAD = Pattern.compile(
            "(?iu)(?<!no[ _-]?)(?<![a-z])"
                    + "(?:bad|fault|down|stale|invalid|error|offline|unreliable|fail|comm.?(?:fail|loss|err)|null|ungültig|fehler)");

    /** OPC's code for good; codes under 64 are bad. Other systems write 0 for good. */
    private static final String OPC_GOOD = "192";

    private final List<Integer> columns;
    private final String[] lastGood;
    private boolean opc;

    /** A lone "status" beside several sensors is the plant's, and a plant's fault is what must not be dropped. */
    public Quality(LogSource source) {
        Shape shape = source.shape();
        List<Integer> named = shape.columns().stream()
                .filter(column -> column != source.column() && isName(shape.name(column)))
                .toList();
        boolean alone = source.isKeyed()
                || shape.numeric().stream().allMatch(column -> column == source.column() || named.contains(column));
        if (alone
                || (named.size() == 1
                        && OF_READINGS.matcher(shape.name(named.get(0))).find())) {
            columns = named;
        } else {
            int next = source.column() + 1;
            boolean own = named.contains(next)
                    && (named.contains(next + 2)
                            || named.contains(next - 2)
                            || ColumnNames.plain(shape.name(next))
                                    .contains(ColumnNames.plain(ColumnNames.withoutUnit(source.key()))));
            columns = own ? List.of(next) : List.of();
        }
        lastGood = Collections.nCopies(columns.size(), "").toArray(String[]::new);
    }

    public static boolean isName(String name) {
        return NAME.matcher(name).find();
    }

    public static boolean isBad(String remark) {
        return !remark.isEmpty() && BAD.matcher(remark).find();
    }

    public boolean rejects(Cells row) {
        for (int index = 0; index < lastGood.length; index++) {
            int column = columns.get(index);
            if (!row.is(column, lastGood[index])) {
                String cell = row.text(column);
                opc |= cell.equals(OPC_GOOD);
                if (isBad(cell) || (opc && Numbers.isPlain(cell) && Double.parseDouble(cell) < 64)) {
                    return true;
                }
                lastGood[index] = cell;
            }
        }
        return false;
    }
}
