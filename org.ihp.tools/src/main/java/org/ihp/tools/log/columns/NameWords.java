package org.ihp.tools.log.columns;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** A column's name as words in lower case, without accents or a unit, for {@link Vocabulary} to be sought in. */
final class NameWords {
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?:\\bin )?(?:[°º] ?[CF]\\b|℃|℉|\\b(?:l|gal|[u1])/min\\b|\\bl_min\\b)");
    private static final Pattern BOUNDARY = Pattern.compile(
            "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern JOINED_TEMPERATURE =
            Pattern.compile("temp(?:eratu+r(?:en?|a|s)?|(?![a-z]))|^temp(?=[a-z]{3})");
    private static final Pattern HEAT_PUMP = Pattern.compile(
            "heat ?pump|wae?rmepumpen?|warmtepomp|varmepumpe?|pompe a chaleur|bomba de calor|pompa di calore"
                    + "|outdoor unit|\\b(?:[ag]shp|wp|pac|[bp]d ?c|vp)\\b");

    private final String words;

    NameWords(String name) {
        String parted = BOUNDARY.matcher(UNIT.matcher(name).replaceAll(" ")).replaceAll(" ");
        String plain = ACCENT.matcher(Normalizer.normalize(parted, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace("ø", "o")
                .replace("æ", "ae");
        String spaced = JOINED_TEMPERATURE
                .matcher(NOT_WORD.matcher(plain).replaceAll(" "))
                .replaceAll(" temp ");
        words = HEAT_PUMP
                .matcher(spaced)
                .replaceAll(" hp ")
                .replaceAll(" +", " ")
                .strip();
    }

    /** What is left beside some words, as "hp 1" of "HP1 Status". */
    String without(Vocabulary unwanted) {
        return unwanted.removedFrom(words).replaceAll(" +", " ").strip();
    }

    boolean has(Vocabulary wanted) {
        return wanted.isIn(words);
    }
}
