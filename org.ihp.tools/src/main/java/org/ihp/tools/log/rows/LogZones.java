package org.ihp.tools.log.rows;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.layout.Shape;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.values.LoadContext;
import org.ihp.tools.log.values.TextCache;
import org.jspecify.annotations.Nullable;

/** The zone of one table's times: its own mark, else the flag's, else the one that the model remembers, else UTC. */
final class LogZones {
    /** The zone that the header or title named when a flag overruled it. */
    private static final String OVERRULED = "overruled-zone";

    private static final Pattern ZONE_IN_HEADER = Pattern.compile("(?i)(?<![a-z])(" + Stamp.ZONE_NAME + ")(?![a-z])");
    private static final Pattern ZONE_IN_TITLE =
            Pattern.compile("(?i)(?:time ?zone|zeitzone|times? (?:are )?in)\\W{1,4}(" + Stamp.ZONE_NAME + ")(?![a-z])");
    private static final Map<String, ZoneOffset> ABBREVIATIONS = abbreviations(
            "Z 0,UT 0,UTC 0,GMT 0,WET 0,WEST 1,BST 1,CET 1,MEZ 1,CEST 2,MESZ 2,EET 2,EEST 3,MSK 3,SGT 8,HKT 8,AWST 8,JST 9,KST 9,AEST 10,AEDT 11,NZST 12,NZDT 13,"
                    + "EST -5,EDT -4,CST -6,CDT -5,MST -7,MDT -6,PST -8,PDT -7,AKST -9,AKDT -8,HST -10");

    private final Shape shape;
    private final @Nullable ZoneId given;
    private final Notes notes;
    private final String headerZone;
    private final TextCache<ZoneRules> rules =
            new TextCache<>(written -> zone(written).getRules());

    LogZones(Shape shape, LoadContext context) {
        this.shape = shape;
        notes = context.notes();
        given = context.hints().zone();
        Matcher named = ZONE_IN_HEADER.matcher(
                shape.time().columns().stream().map(shape::name).collect(Collectors.joining(" ")));
        Matcher titled = ZONE_IN_TITLE.matcher(shape.heading().title());
        boolean inHeader = named.find();
        String mark = inHeader ? named.group(1) : titled.find() ? titled.group(1) : "";
        boolean overruled = !(inHeader && mark.matches("(?i)(UTC|GMT).*"))
                && (context.request().flags().isFlagged(Hints.ZONE)
                        || mark.equals(context.hints().text(OVERRULED)));
        headerZone = overruled ? "" : mark;
        if (overruled && !mark.isEmpty()) {
            notes.found(OVERRULED, mark);
        } else if (!inHeader && !mark.isEmpty()) {
            notes.assume("Times were read in " + mark + ", as the log's title says; --zone names another.");
        }
    }

    /** @param written behind a time; empty if nothing is */
    ZoneRules of(String written) {
        return rules.of(written.isEmpty() ? headerZone : written);
    }

    private ZoneId zone(String written) {
        if (written.isEmpty()) {
            notes.assume("Times without a zone were read as "
                    + (given == null ? "UTC; --zone names another." : given + "."));
            return given == null ? ZoneOffset.UTC : given;
        }
        String upper = written.toUpperCase(Locale.ROOT).replace(" ", "");
        if (upper.matches("(UTC|GMT)?[+-].*")) {
            return known(
                    upper.replaceFirst("^(UTC|GMT)?([+-])(\\d)(:\\d\\d)?$", "$20$3$4")
                            .replaceFirst("^(UTC|GMT)", ""),
                    written);
        }
        if (written.contains("/")) {
            return known(written, written);
        }
        if (given != null && !upper.matches("Z|UTC?|GMT")) {
            TimeZone zone = TimeZone.getTimeZone(given);
            for (boolean summer : new boolean[] {false, true}) {
                if (upper.equals(zone.getDisplayName(summer, TimeZone.SHORT, Locale.ENGLISH))) {
                    return ZoneOffset.ofTotalSeconds(
                            (zone.getRawOffset() + (summer ? zone.getDSTSavings() : 0)) / 1000);
                }
            }
        }
        ZoneId zone = ABBREVIATIONS.containsKey(upper) ? ABBREVIATIONS.get(upper) : given;
        if (zone == null) {
            throw new RefusedException(shape.table().name() + ": the zone " + Notes.quote(written)
                    + " is unknown or ambiguous. Name it with --zone, as Europe/Vienna.");
        }
        if (!zone.equals(ZoneOffset.UTC)) {
            notes.assume(upper + " was read as " + zone + "; --zone names another.");
        }
        return zone;
    }

    private ZoneId known(String id, String written) {
        try {
            return ZoneId.of(id);
        } catch (DateTimeException e) {
            throw new RefusedException(shape.table().name() + ": " + Notes.quote(written) + " is not a time zone.", e);
        }
    }

    private static Map<String, ZoneOffset> abbreviations(String list) {
        return Arrays.stream(list.split(",", -1))
                .map(entry -> entry.split(" ", -1))
                .collect(Collectors.toMap(entry -> entry[0], entry -> ZoneOffset.ofHours(Integer.parseInt(entry[1]))));
    }
}
