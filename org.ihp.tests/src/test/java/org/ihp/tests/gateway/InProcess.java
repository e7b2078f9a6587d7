package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.ihp.tools.cli.Ihp;

/** Runs {@code ihp} in the test's own process. */
public final class InProcess {

    private InProcess() {}

    /** Requires exit code 0, and gives the standard output. */
    public static String ihp(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertThat(Ihp.run(new PrintWriter(out), new PrintWriter(err), arguments))
                .as(err.toString())
                .isZero();
        return out.toString();
    }
}
