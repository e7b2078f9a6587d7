package org.ihp.tools.pack;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.store.ModelFile;
import org.ihp.tools.io.ModelFiles;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a model installable. */
@Command(
        name = "package",
        mixinStandardHelpOptions = true,
        description =
                "Wrap a model as a deployment package, which Kura's console, Kapua or 'ihp fleet rollout' installs.")
public final class PackageCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL")
    private Path path;

    @Option(names = "--out", required = true, paramLabel = "FILE.dp", description = "Where to write the package.")
    private Path out;

    @Option(
            names = "--plant",
            paramLabel = "PID",
            description = "The monitor that is to use it, by its name in Kura. Default: every monitor of the gateway.")
    private @Nullable String plant;

    @Override
    public void run() {
        OutputFile file = OutputFile.at(out, List.of(path));
        PlantModel model = ModelFiles.read(path);
        byte[] bytes = ModelFile.encode(model);
        PackageName id = PackageName.of(bytes, plant, Instant.now());
        file.writeBytes(stream -> stream.write(PackageWriter.write(id, bytes)));

        PlantLayout layout = model.layout();
        file.wordsBeside(spec.commandLine()).println(id.name() + " " + id.version());
        spec.commandLine()
                .getErr()
                .println(Text.printable("Wrote " + out + " for "
                        + (plant == null ? "every monitor of a gateway" : "the monitor " + plant) + ". It fits "
                        + layout.channels().size() + " channels read every "
                        + layout.interval().toSeconds() + " s."));
    }
}
