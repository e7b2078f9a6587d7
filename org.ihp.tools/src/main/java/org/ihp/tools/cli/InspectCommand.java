package org.ihp.tools.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.store.ModelFile;
import org.ihp.tools.io.JsonText;
import org.ihp.tools.io.ModelFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows what a model file holds. */
@Command(
        name = "inspect",
        mixinStandardHelpOptions = true,
        description = "Show what a model was learnt from, and its patterns.")
public final class InspectCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "A model file.")
    private Path path;

    @Option(names = "--json", description = "Print JSON, with each pattern's trajectory.")
    private boolean json;

    @Override
    public void run() {
        PlantModel model = ModelFiles.read(path);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            Map<String, @Nullable Object> fields = Fields.of(model.provenance());
            fields.put("format", ModelFile.FORMAT);
            fields.put("layout", Fields.of(model.layout()));
            fields.put("reading", model.reading());
            fields.put("lag", model.msfa().lag());
            fields.put("limits", Fields.key(model.msfa().limits()));
            fields.put("patterns", model.patterns().stream().map(Fields::of).toList());
            out.println(JsonText.indented(fields));
        } else {
            ModelText.describe(model, out);
            ModelText.warn(model, out);
        }
    }
}
