package org.ihp.tools.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.StringJoiner;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.SampleStatus;

/** The CSV of {@code replay --samples}: a row for each scored sample. */
final class SampleRows {
    private final Writer out;
    private final boolean heating;

    SampleRows(PlantLayout layout, Writer out) throws IOException {
        this.out = out;
        Assessment any = new Assessment(Instant.EPOCH, 1, 0, 0, 0, 0, SampleStatus.NORMAL);
        out.write(String.join(",", Fields.of(any).keySet()) + ",model_version"
                + (layout.heating() ? ",inlet,outlet\n" : "\n"));
        heating = layout.heating();
    }

    void add(Sample sample, Assessment assessment) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        Fields.of(assessment).values().forEach(value -> row.add(String.valueOf(value)));
        row.add(String.valueOf(sample.modelVersion()));
        if (heating) {
            sample.reading().values().forEach(value -> row.add(value.toString()));
        }
        try {
            out.write(row.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
