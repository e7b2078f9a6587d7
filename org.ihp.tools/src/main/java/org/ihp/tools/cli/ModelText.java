package org.ihp.tools.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.PatternShape;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.health.expectation.Expectation;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.request.Hints;

/** A model in words. */
final class ModelText {
    private ModelText() {}

    static void describe(PlantModel model, PrintWriter out) {
        Provenance from = model.provenance();
        PlantLayout layout = model.layout();
        line(
                out,
                "version",
                from.version() + ", " + Fields.key(from.origin())
                        + (from.parent() == null ? "" : " from version " + from.parent())
                        + (from.provisional() ? ", provisional" : ""));
        line(out, "channels", String.join(", ", layout.channels()));
        if (!layout.units().isEmpty()) {
            line(out, "units", String.join(", ", layout.units()));
        }
        layout.optional().forEach((role, name) -> line(out, role.key(), name));
        line(out, "interval", layout.interval().toSeconds() + " s");
        String flags = new Hints(model.reading()).asFlagsWithFindings();
        if (!flags.isEmpty()) {
            line(out, "read with", flags);
        }
        line(out, "data", from.data().from() + " to " + from.data().to() + ", " + from.samples() + " usable readings");
        from.confirmed().forEach(period -> line(out, "confirmed", period.from() + " to " + period.to()));
        line(out, "settings", from.settings());
        line(out, "lag", model.msfa().lag() + " past readings are judged with each new one");
        for (Expectation learnt : model.baseline().reference().expectations()) {
            if (learnt.quantity() == Quantity.LIFT) {
                line(
                        out,
                        "lift",
                        String.format(
                                Locale.ROOT,
                                "%.1f K while heating, at an inlet of %.1f °C",
                                learnt.frame().lift(),
                                learnt.frame().inlet()));
            }
        }
        line(
                out,
                "patterns",
                model.msfa().patternCount() == 1
                        ? "1 way of running"
                        : model.msfa().patternCount() + " ways of running, with their share of the time");
        for (PatternShape pattern : model.patterns()) {
            line(
                    out,
                    "",
                    String.format(
                            Locale.ROOT, "%2d %3.0f%%  %s", pattern.number(), 100 * pattern.share(), pattern.name()));
        }
    }

    static void warn(PlantModel model, PrintWriter to) {
        model.provenance().warnings().forEach(warning -> to.println("Warning: " + Text.printable(warning)));
    }

    private static void line(PrintWriter out, String label, String text) {
        out.printf("%-10s %s%n", label, Text.printable(text));
    }
}
