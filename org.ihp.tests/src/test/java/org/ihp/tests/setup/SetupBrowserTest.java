package org.ihp.tests.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.ihp.tests.page.SetupWalk;
import org.ihp.tools.page.DemoControls;
import org.ihp.tools.page.PageServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupBrowserTest {
    @Test
    void aNewUserGetsFromAnEmptyGatewayToReadingsAndATestMessage(@TempDir Path home) throws IOException {
        try (SetupWalk user = new SetupWalk(home);
                FormGateway site = new FormGateway(home);
                WebhookInbox inbox = new WebhookInbox();
                PageServer page = PageServer.start(0, site::monitors, DemoControls.NONE, site::equip)) {
            user.addPlant(page.uri(), "<b>East</b> wing", site.plc.port(), inbox.url());
            site.time.advance(Duration.ofMinutes(2));
            user.openThePlant("<b>East</b> wing", "46.5");

            assertThat(inbox.posts).hasSize(1);
        }
    }
}
