package org.tonthun.web.machinery.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.text.Text;

class TerminalTest {
    private static final Text READY = Text.of("console.ready", Text.literal("one\n  address"));

    /** Thai Windows has code page 874. */
    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8", "US-ASCII, UTF-8", "x-windows-874, x-windows-874"})
    void thaiFollowsEnglish(Charset console, Charset written) {
        assertThat(new String(Terminal.lines(READY, console), written).lines())
                .containsExactly("Tonthun is ready at one address", "โปรแกรมต้นทุนพร้อมใช้งานที่ one address");
    }

    @Test
    void aConsoleWithoutThaiGetsNoQuestionMarks() {
        Charset english = Charset.forName("IBM437");
        assertThat(new String(Terminal.lines(READY, english), english).lines())
                .containsExactly("Tonthun is ready at one address");
    }
}
