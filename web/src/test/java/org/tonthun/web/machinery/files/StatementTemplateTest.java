package org.tonthun.web.machinery.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Language;

class StatementTemplateTest {
    private static final List<FiscalYear> YEARS = List.of(
            new FiscalYear(
                    2567,
                    List.of(
                            line("Shares", Category.SHARE_CAPITAL, "100.00", "5", false),
                            line("=1+1", Category.CASH, "100.00", null, true)),
                    Facts.NONE),
            new FiscalYear(
                    2568,
                    List.of(
                            line("=1+1", Category.CASH, "2568.00", null, true),
                            line("รวมสินทรัพย์", Category.MEMBER_LOAN, "1234567890123456.78", "6.125", false),
                            line("@a; b, \"c\"", Category.MEMBER_LOAN, "0.00", "0", false),
                            line("- ค่าเผื่อ", Category.LOAN_ALLOWANCE, "-68.00", null, false),
                            line("'+งบดุล", Category.BAD_DEBT_EXPENSE, "-1.234", null, false),
                            line("Shares", Category.SHARE_CAPITAL, "1234567890123456.78", "5.45", false),
                            line("Shares", Category.SHARE_CAPITAL, "2500.00", "5.45", false)),
                    Facts.of(Map.of(Fact.REFUND_RATE, new BigDecimal("11.25"), Fact.MEMBERS, new BigDecimal("2500")))));

    private static Line line(String name, Category category, String amount, String rate, boolean current) {
        return new Line(name, category, new BigDecimal(amount), rate == null ? null : new BigDecimal(rate), current);
    }

    private static Function<Text, String> translator(String language) throws IOException {
        Properties words = new Properties();
        try (InputStream in =
                StatementTemplate.class.getResourceAsStream("/messages/reading_" + language + ".properties")) {
            words.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        }
        return text -> words.getProperty(((Text.Message) text).key(), ((Text.Message) text).key());
    }

    private static Reading read(byte[] content) {
        return StatementReader.read(FileDecoder.decode(content), Map.of(), Mends.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "th"})
    void yearsReadBackUnchanged(String language) throws IOException {
        Reading reading = read(StatementTemplate.xlsx(YEARS, 0, translator(language)));

        assertThat(reading.years()).isEqualTo(YEARS);
        assertThat(reading.findings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aOneOffMarkReadsBack(Language language) throws IOException {
        List<FiscalYear> marked = List.of(new FiscalYear(
                2568,
                List.of(
                        line("Gift", Category.OTHER_INCOME, "5.00", null, false).withOneOff(true),
                        line("Fees", Category.OTHER_INCOME, "2.00", null, false).withOneOff(false)),
                Facts.NONE));

        assertThat(read(StatementTemplate.xlsx(marked, 0, language::say)).years())
                .isEqualTo(marked);
    }

    @Test
    void aNameCannotRunAsAFormula() throws IOException {
        assertThat(FileDecoderTest.cells(StatementTemplate.xlsx(YEARS, 0, translator("en"))))
                .anyMatch(cell -> cell.matches("A\\d+ =1\\+1"));
    }

    @Test
    void aBlankOneOffersEveryCategoryAndFact() throws IOException {
        Reading.Table table = read(StatementTemplate.xlsx(List.of(), 2025, translator("th")))
                .tables()
                .get(0);

        assertThat(table.moneyColumns()).extracting(Reading.Column::year).containsExactly(2568);
        assertThat(table.rows().stream().map(Reading.Row::category).filter(Objects::nonNull))
                .containsExactly(Category.values());
        assertThat(table.rows().stream().map(Reading.Row::fact).filter(Objects::nonNull))
                .containsExactly(Fact.values());
    }
}
