package org.ihp.tools.log.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** How the names of columns are compared. */
public final class ColumnNames {
    private static final Pattern NOT_PLAIN = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern UNIT = Pattern.compile(",? ?(?:[(\\[][^)\\]]*[)\\]]|[°º][CF])$");

    private ColumnNames() {}

    /** Letters and digits only, in lower case and without accents. */
    public static String plain(String name) {
        return NOT_PLAIN
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static String withoutUnit(String name) {
        return UNIT.matcher(name).replaceFirst("");
    }
}
