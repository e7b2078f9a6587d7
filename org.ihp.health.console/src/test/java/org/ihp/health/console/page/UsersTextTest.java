package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLEncoder;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.ihp.msfa.api.RefusedException;
import org.junit.jupiter.api.Test;

class UsersTextTest {
    @Property(seed = "3")
    void noPartOfAColumnsNameStartsAFormula(
            @ForAll @Chars({'=', '+', '-', '@', ',', ';', '"', ' ', '\t', '\r', '\n', 'a'}) @StringLength(max = 8)
                    String name) {
        String cell = CsvDownload.cell(name);

        assertThat(cell).doesNotContain("\n", "\r", "\t");
        assertThat(cell.split("[,;]", -1)).noneMatch(part -> part.matches("[ \"]*[=+@-].*"));
    }

    @Test
    void anOrdinaryNameIsLeftAlone() {
        assertThat(CsvDownload.cell("Wärmepumpe-1 (°C)")).isEqualTo("Wärmepumpe-1 (°C)");
        assertThat(CsvDownload.cell("east, \"old\"")).isEqualTo("\"east, \"\"old\"\"\"");
    }

    @Test
    void aDownloadsNameCannotLeaveItsHeaderOrItsFolder() {
        PageReply reply = PageReply.download("../a\"\r\nSet-Cookie: b", "csv", "text/csv", out -> {});

        assertThat(reply.headers())
                .containsEntry("Content-Disposition", "attachment; filename=\"ihp--a-Set-Cookie-b.csv\"");
    }

    @Test
    void textInAReportNeitherEndsItsElementNorFillsASlot() {
        String plain = Page.report(Map.of("name", ""));

        String hostile = Page.report(Map.of("name", "</script><!--{{nonce}}$1"));

        assertThat(hostile.split("</script>", -1)).hasSameSizeAs(plain.split("</script>", -1));
        assertThat(hostile).contains("{{nonce}}$1").hasSizeLessThan(plain.length() + 100);
    }

    @Property(seed = "4")
    void aFormGivesBackWhatWasTyped(@ForAll @StringLength(max = 200) String note) {
        String sent = new String(note.getBytes(UTF_8), UTF_8);

        assertThat(new FormFields("plant=a&why=" + URLEncoder.encode(sent, UTF_8)).optional("why"))
                .isEqualTo(sent);
    }

    @Property(seed = "5")
    void aMalformedQueryIsRefusedAndNothingWorse(
            @ForAll @Chars({'%', '&', '=', '-', '+', '9', '1', 'e', 'T', 'Z', ':'}) @StringLength(max = 24)
                    String noise) {
        assertThatThrownBy(() -> {
                    FormFields given = new FormFields("points=1" + noise + "&from=" + noise + "&to=" + noise);
                    given.number("points", 1, 4000);
                    given.arguments().period();
                })
                .isInstanceOf(RefusedException.class);
    }
}
