package org.ihp.tools.simulator.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Everything that is fixed about a simulated site. {@link Sites} has named ones and draws others. */
public record Site(
        String name, Climate climate, Machines machines, Demand demand, Program program, Instruments instruments) {

    public int units() {
        return machines.count();
    }

    /** The names of the on/off channels. */
    public List<String> unitNames() {
        return IntStream.rangeClosed(1, units()).mapToObj(unit -> "unit" + unit).toList();
    }

    /** On a ground-source site, an outdoor probe that gets little sun is the one on the loop. Any other is in the air. */
    public boolean measuresGroundLoop() {
        return machines.groundSource() && instruments.sunOnProbe() < 1;
    }

    public Site measuredBy(Instruments other) {
        return new Site(name, climate, machines, demand, program, other);
    }

    /** The traits in one line. */
    public String description() {
        List<String> traits = new ArrayList<>();
        traits.add(words(climate) + " " + words(demand.use()));
        traits.add(units()
                + (machines.groundSource() ? " ground-source" : " air-source")
                + (machines.inverter() ? " inverter" : " fixed-speed")
                + (units() == 1 ? " unit" : " units"));
        traits.add(words(machines.pumps()) + " pump");
        if (units() > 1) {
            traits.add("lead changes " + words(program.lead()));
        }
        if (program.schedule() != Program.Schedule.ALWAYS) {
            traits.add(words(program.schedule()));
        }
        if (measuresGroundLoop()) {
            traits.add("outdoor probe on the ground loop");
        }
        if (program.disinfection()) {
            traits.add("weekly disinfection");
        }
        if (instruments.restMinutes() > 0) {
            traits.add("pipes cool at rest");
        }
        traits.add("on/off shows the " + (instruments.showsCompressor() ? "compressor" : "call"));
        traits.add((instruments.means() ? "means of " : "read every ") + instruments.minutes() + " min in steps of "
                + instruments.step() + " K");
        return String.join(", ", traits);
    }

    private static String words(Enum<?> trait) {
        return trait.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
