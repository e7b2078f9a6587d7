package org.ihp.tools.log.cells;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a log spells it, before the order of its date and its zone are settled.
 *
 * @param numbers the date's three numbers; year, month and day unless {@code orders} says otherwise
 * @param orders the ways in which those could be meant
 * @param seconds since midnight; -1 if it names no time
 * @param zone as written; empty if none is
 */
public record Stamp(List<Integer> numbers, Set<DateOrder> orders, int seconds, String zone) {
    public static final String ZONE_NAME = "(?:UTC|GMT)(?: ?[+-]\\d{1,2}(?::?\\d\\d)?)?|[CEW]ES?T|MES?Z|BST|[ECMP][SD]T"
            + "|(?:Europe|America|Asia|Africa|Australia|Pacific|Atlantic|US)/[\\w/-]+";

    private static final Set<DateOrder> YEAR_FIRST = Set.of(DateOrder.YMD);
    private static final Set<DateOrder> YEAR_LAST = Set.of(DateOrder.DMY, DateOrder.MDY);
    private static final int SHORTEST = "1/1/25".length();
    private static final int LONGEST = 90;

    private static final String ISO = "0000-00-00T00:00:00Z";
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<![\\d:+])(\\d{1,2})[:h](\\d\\d)(?::(\\d\\d)([.,:]\\d{1,9})?)?(?: ?([ap])\\.? ?m\\b\\.?| ?uhr\\b)?");
    private static final Pattern DOTTED_CLOCK = Pattern.compile(
            "(?<=\\d[ T_]|kl\\.? |\\d{4}-\\d\\d-\\d\\d-)(\\d{1,2})[.-](\\d\\d)(?:[.-](\\d\\d)(?:\\.\\d{3,9})?)?(?=(?: ?(?![aApP]$)"
                    + HalfDays.WORD + "| ?Uhr)?$)");
    private static final Pattern EASTERN_CLOCK =
            Pattern.compile("(\\d{1,2})[時时点시] ?(\\d{1,2})[分분](?: ?(\\d{1,2})[秒초])?");
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?:[T _-]?([0-2]\\d)(\\d\\d)(\\d\\d)?(Z|[+-]\\d{4})?)?");
    private static final Pattern NUMERIC_DATE =
            Pattern.compile("(\\d{1,4})([-/._年년]) ?(\\d{1,2})[-/._月월] ?(\\d{1,4})[.日일]?");
    private static final Pattern WORD_OR_NUMBER = Pattern.compile("\\p{L}+|\\d{1,4}");
    private static final Pattern ZONE = Pattern.compile(
            "(?i)(Z|(?:UTC|GMT)? ?[+-]\\d{1,2}(?::?\\d\\d)?|[a-z]+/[\\w/+-]+|[a-z]{2,5})(?:[ \\[(].*)?");
    private static final Pattern YEAR_AFTER_CLOCK = Pattern.compile("(.*?) ?\\b((?:19|20)\\d\\d)");
    private static final Pattern OFFSET_AT_END = Pattern.compile(".*[+-]\\d{4}");
    private static final Pattern BEFORE_CLOCK =
            Pattern.compile("(?i)(?<=[\\d.日일])(t|[ ,_:@-]+(at |um |om |kl\\.? |[aà]s? |a las |alle |ore )?)$");
    private static final Pattern COLON_AFTER_YEAR = Pattern.compile(":(?<=(?:19|20)\\d\\d:)(?=\\d\\d:)");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern PADDING = Pattern.compile(" {2,}");
    private static final Pattern WRAPPED = Pattern.compile("(?:\\[(?=[^\\]]*]$)|#(?=.*#$)|DT#)(.*?)[\\]#]?");
    private static final Pattern HOUR_ALONE = Pattern.compile(
            "(?i)(?<=\\d[ ,]{1,2})\\d\\d?(?= ?(?:[ap]\\.? ?m\\.?|uhr)$)|(?<=\\d{4}-\\d\\d-\\d\\d[ T])\\d\\d$");
    private static final Pattern BRACKETED = Pattern.compile("^[(\\[](.*)[)\\]]$");
    private static final Pattern LEADING_WORD = Pattern.compile("^(\\p{L}+)\\.?,? +");

    public static @Nullable Stamp parse(String text) {
        if (text.length() < SHORTEST || text.length() > LONGEST) {
            return null;
        }
        if (isIso(text) && number(text, 11, 13) < 24 && number(text, 14, 16) < 60 && number(text, 17, 19) < 60) {
            int seconds = 3600 * number(text, 11, 13) + 60 * number(text, 14, 16) + number(text, 17, 19);
            List<Integer> date = List.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
            return new Stamp(date, YEAR_FIRST, seconds, text.length() == ISO.length() ? "Z" : "");
        }
        return text.chars().anyMatch(Character::isDigit) ? ofSpelt(bare(text)) : null;
    }

    /** Without what programs put around and into a time: brackets, a type's name, marks of direction, padding. */
    private static String bare(String text) {
        String visible = PADDING.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        Matcher wrapped = WRAPPED.matcher(visible);
        return wrapped.matches() ? wrapped.group(1) : visible;
    }

    private static @Nullable Stamp ofSpelt(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches() && compact.group(4) != null) {
            return parse(compact.replaceFirst("$1-$2-$3 $4:$5" + (compact.group(6) == null ? "" : ":$6") + " $7")
                    .strip());
        }
        String plain = HalfDays.inEnglish(withColons(text));
        Matcher clock = CLOCK.matcher(plain);
        if (!clock.find()) {
            return ofDate(plain, -1, "");
        }
        int seconds = seconds(clock);
        String before = BEFORE_CLOCK.matcher(plain.substring(0, clock.start())).replaceFirst("");
        String after = plain.substring(clock.end()).strip();
        if (seconds < 0) {
            return null;
        }
        if (before.isBlank()) {
            return ofDate(after.replaceFirst("^, *", ""), seconds, "");
        }
        Matcher year = YEAR_AFTER_CLOCK.matcher(after);
        if (year.matches() && !OFFSET_AT_END.matcher(after).matches()) {
            before += " " + year.group(2);
            after = year.group(1);
        }
        Matcher zone = ZONE.matcher(BRACKETED.matcher(after).replaceFirst("$1"));
        return after.isEmpty() || zone.matches()
                ? ofDate(before.strip(), seconds, after.isEmpty() ? "" : zone.group(1))
                : null;
    }

    /** A time of day, on a date that means nothing; null if the text is anything else. */
    public static @Nullable Stamp ofClock(String text) {
        Stamp stamp = parse("2000-01-01 " + text);
        return stamp == null || stamp.seconds < 0 ? null : stamp;
    }

    public static Stamp of(LocalDateTime time, String zone) {
        return new Stamp(
                List.of(time.getYear(), time.getMonthValue(), time.getDayOfMonth()),
                YEAR_FIRST,
                time.toLocalTime().toSecondOfDay(),
                zone);
    }

    /** Null if there is no such day. */
    public @Nullable LocalDate date(DateOrder order) {
        int year = numbers.get(order == DateOrder.YMD ? 0 : 2);
        int month = numbers.get(order == DateOrder.MDY ? 0 : 1);
        int day = numbers.get(
                switch (order) {
                    case DMY -> 0;
                    case MDY -> 1;
                    case YMD -> 2;
                });
        try {
            return LocalDate.of(year >= 100 ? year : year + (year < 70 ? 2000 : 1900), month, day);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static String withColons(String text) {
        String eastern = EASTERN_CLOCK
                .matcher(text)
                .replaceFirst(found -> String.format(
                        Locale.ROOT,
                        "%s:%02d:%02d",
                        found.group(1),
                        Integer.parseInt(found.group(2)),
                        found.group(3) == null ? 0 : Integer.parseInt(found.group(3))));
        return DOTTED_CLOCK
                .matcher(COLON_AFTER_YEAR
                        .matcher(
                                eastern.indexOf(':') < 0
                                        ? HOUR_ALONE.matcher(eastern).replaceFirst("$0:00")
                                        : eastern)
                        .replaceFirst(" "))
                .replaceFirst(found -> found.group().replaceAll("[.-]", ":"));
    }

    private static int seconds(Matcher clock) {
        int hour = number(clock, 1);
        int minute = number(clock, 2);
        int second = clock.group(3) == null ? 0 : number(clock, 3);
        if (clock.group(5) != null) {
            hour = hour > 12 ? hour : hour % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        boolean roundsUp = clock.group(4) != null && clock.group(4).charAt(1) >= '5';
        boolean possible = minute < 60 && second <= 60 && (hour < 24 || (hour == 24 && minute + second == 0));
        return possible ? 3600 * hour + 60 * minute + second + (roundsUp ? 1 : 0) : -1;
    }

    private static @Nullable Stamp ofDate(String text, int seconds, String zone) {
        String date = COMPACT.matcher(text).matches() ? COMPACT.matcher(text).replaceFirst("$1-$2-$3") : text;
        Matcher word = LEADING_WORD.matcher(date);
        // "Total 14.03.2024" is no reading's time.
        boolean weekday =
                word.find() && DateWords.FILLERS.contains(word.group(1).toLowerCase(Locale.ROOT));
        Matcher numeric = NUMERIC_DATE.matcher(weekday ? date.substring(word.end()) : date);
        if (!numeric.matches()) {
            return ofWords(date, seconds, zone);
        }
        Set<DateOrder> orders;
        if (numeric.group(1).length() > 2) {
            orders = YEAR_FIRST;
        } else if (numeric.group(4).length() == 2) {
            orders = EnumSet.allOf(DateOrder.class);
        } else if (numeric.group(4).length() == 4) {
            orders = YEAR_LAST;
        } else {
            return null;
        }
        return new Stamp(List.of(number(numeric, 1), number(numeric, 3), number(numeric, 4)), orders, seconds, zone);
    }

    private static @Nullable Stamp ofWords(String text, int seconds, String zone) {
        List<Integer> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher token = WORD_OR_NUMBER.matcher(text); token.find(); ) {
            if (Character.isDigit(token.group().charAt(0))) {
                numbers.add(Integer.parseInt(token.group()));
            } else {
                String word = token.group().toLowerCase(Locale.ROOT);
                if (!DateWords.MONTHS.containsKey(word) && !DateWords.FILLERS.contains(word)) {
                    return null;
                }
                month = DateWords.MONTHS.getOrDefault(word, month);
            }
        }
        if (month == 0 || numbers.size() != 2) {
            return null;
        }
        int year = numbers.get(0) > 31 ? 0 : 1;
        return new Stamp(List.of(numbers.get(year), month, numbers.get(1 - year)), YEAR_FIRST, seconds, zone);
    }

    /** The usual spelling, with or without its T and Z, which a pattern would take much longer over. */
    private static boolean isIso(String text) {
        boolean fits = text.length() == ISO.length() || text.length() == ISO.length() - 1;
        for (int at = 0; fits && at < text.length(); at++) {
            char found = text.charAt(at);
            char wanted = ISO.charAt(at);
            fits = wanted == '0' ? found >= '0' && found <= '9' : found == wanted || (wanted == 'T' && found == ' ');
        }
        return fits;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }

    /** Loaded only for a log that spells its months or days. */
    private static final class DateWords {
        static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mrz", 3, "sept", 9));

        /** Days of the week, and the small words of a date. */
        static final Set<String> FILLERS =
                new HashSet<>(List.of("st", "nd", "rd", "th", "er", "of", "de", "den", "at", "à", "feira"));

        static {
            for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da")) {
                for (DayOfWeek day : DayOfWeek.values()) {
                    String name = day.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))
                            .toLowerCase(Locale.ROOT);
                    for (int length = 2; length <= name.length(); length++) {
                        FILLERS.add(name.substring(0, length));
                    }
                }
                for (Month month : Month.values()) {
                    String name = month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))
                            .toLowerCase(Locale.ROOT);
                    for (int length = name.startsWith("jui") ? 4 : 3; length <= name.length(); length++) {
                        MONTHS.putIfAbsent(name.substring(0, length), month.getValue());
                    }
                }
            }
        }
    }
}
