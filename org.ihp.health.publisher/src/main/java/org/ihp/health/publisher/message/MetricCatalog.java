package org.ihp.health.publisher.message;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every metric that a cloud message can have, for connections that need the same names in each message. */
public final class MetricCatalog {
    private static final String STRINGS = """
            values units mode status first last name phase condition since summary last_data channel_names unit_names
            problems health_date fails_by unit_health weakest_unit weakest_fails_by id kind action cause unit channel
            began raised cleared shelved_until verdict by note""";
    private static final String DOUBLES = """
            inlet outlet outdoor power flow bip_ss bip_sr bip_ds bip_dr score_ss score_sr score_ds score_dr lift
            lift_normal heating_rate heating_rate_normal progress capacity capacity_low capacity_high loss_per_day
            weakest_capacity weakest_capacity_low weakest_capacity_high reserve efficiency extra_kwh_per_day heat_kw
            cop running_hours starts defrosts usual_running_hours usual_starts usual_defrosts""";
    private static final String INTEGERS = "units_on pattern model_version samples open_events revision";
    private static final String BOOLEANS = "provisional could_lose_one open acknowledged recovering";

    private MetricCatalog() {}

    /** A new map of each name to a value of its type that stands for "none". */
    public static Map<String, Object> blanks() {
        Map<String, Object> blanks = new TreeMap<>();
        Map.<String, Object>of(STRINGS, "", DOUBLES, Double.NaN, INTEGERS, -1, BOOLEANS, false)
                .forEach((names, blank) -> Stream.of(names.split("\\s+")).forEach(name -> blanks.put(name, blank)));
        return blanks;
    }
}
