package org.ihp.tools.log.layout;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.files.table.Cells;

/** What a building management system says of a reading. It goes on logging the last value of a sensor that is down. */
public final class Quality {
    private static final Pattern NAME = Pattern.compile("(?i)status|qualit|reliab|flags$|^(?:good|valid)$");
    private static final Pattern OF_READINGS = Pattern.compile("(?i)qualit|reliab");
    private static final Pattern BAD = Pattern.compile("(?iu)(?<!no[ _-]?)(?<![a-z])"
            + "(?:bad|fault|down|stale|invalid|error|offline|unreliable|fail|comm.?(?:fail|loss|err)|null|ungültig|fehler"
            + "|uncertain|questionable|unavailable|\\{[^}]*disabled)");

    /** OPC's code for good; codes under 64 are bad. Other systems write 0 for good. */
    private static final String OPC_GOOD = "192";

    private final List<Integer> columns;

    /** Those of the columns that say by true or false whether a reading is good. */
    private final List<Integer> verdicts;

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
                        && OF_READINGS.matcher(shape.name(named.get(0))).find()
                        && !isOfAnother(source, named.get(0)))) {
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
        verdicts = columns.stream()
                .filter(column -> shape.name(column).matches("(?i)good|valid|quality"))
                .toList();
        lastGood = Collections.nCopies(columns.size(), "").toArray(String[]::new);
    }

    /** As "HP1 quality" beside "HP1". */
    private static boolean isOfAnother(LogSource source, int column) {
        Shape shape = source.shape();
        String owner = ColumnNames.plain(ColumnNames.withoutUnit(shape.name(Math.max(0, column - 1))));
        return column > 0
                && column - 1 != source.column()
                && owner.length() > 1
                && ColumnNames.plain(shape.name(column)).startsWith(owner);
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
                if (isBad(cell)
                        || (verdicts.contains(column) && cell.equalsIgnoreCase("false"))
                        || (opc && Numbers.isPlain(cell) && Double.parseDouble(cell) < 64)) {
                    return true;
                }
                lastGood[index] = cell;
            }
        }
        return false;
    }
}
