package org.ihp.tools.log.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of many languages for before and after noon. */
public final class HalfDays {
    /** Those that may stand before the time; the others could there be a day of the week. */
    private static final String AM_FIRST = "a\\.? ?m\\.?|上午|早上|凌晨|清晨|午前|오전|ص|öö|de\\.";

    private static final String PM_FIRST = "p\\.? ?m\\.?|下午|中午|晚上|傍晚|午後|오후|م|ös|du\\.";
    private static final String AM =
            AM_FIRST + "|a|v\\.?m\\.?|ap\\.|vorm\\.?|vormittags|π\\.?μ\\.?|f\\.?m\\.?|dop\\.|sa|pg|дп|पूर्वाह्न"
                    + "|da manhã|da madrugada|de la mañana|de la madrugada|du matin|ก่อนเที่ยง|לפנה[״\"]צ|ق\\.ظ\\.?";
    private static final String PM =
            PM_FIRST + "|p|n\\.?m\\.?|ip\\.|nachm\\.?|nachmittags|μ\\.?μ\\.?|e\\.?m\\.?|odp\\.|ch|ptg|пп|अपराह्न"
                    + "|da tarde|de la tarde|de l'après-midi|du soir|หลังเที่ยง|אחה[״\"]צ|ب\\.ظ\\.?";
    /** Any of them, as a pattern. */
    static final String WORD = "(?iu:" + AM + "|" + PM + ")";

    private static final String CLOCK = "(?<clock>\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)";

    private static final Pattern ALONE = Pattern.compile("(?iu)(?![ap]$)(?:" + AM + "|" + PM + ")");
    private static final Pattern BEFORE =
            Pattern.compile("(?iu)(?<![a-z])(?:(?<am>" + AM_FIRST + ")|" + PM_FIRST + ") ?" + CLOCK);
    private static final Pattern AFTER = Pattern.compile("(?iu)" + CLOCK + " ?(?:(?<am>" + AM + ")|" + PM + ")(?= |$)");

    private HalfDays() {}

    public static boolean isWord(String cell) {
        return ALONE.matcher(cell).matches();
    }

    /** The same text with an English "am" or "pm" behind its time. */
    static String inEnglish(String text) {
        Matcher after = AFTER.matcher(text);
        Matcher found = after.find() ? after : BEFORE.matcher(text);
        if (!found.find(0)) {
            return text;
        }
        return (text.substring(0, found.start())
                        + (found.pattern().equals(BEFORE) ? " " : "")
                        + found.group("clock")
                        + (found.group("am") == null ? " pm" : " am")
                        + text.substring(found.end()))
                .strip();
    }
}
