package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234.50|1234.5
            (1,234.50)|-1234.5
            1,234.50-|-1234.5
            −5|-5
            1 234,50|1234.5
            ฿1,234|1234
            1,234 บาท|1234
            ๑,๒๓๔.๕๐|1234.5
            -|0
            25,000|25000
            0.6899999999999999|0.69
            """)
    void readsAmounts(String typed, String amount) {
        assertThat(Spelling.amount(typed).orElseThrow()).isEqualByComparingTo(amount);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "n/a",
                "1e999999",
                "1e99",
                "1,23,4.5",
                "1.2.3",
                "(5",
                "--5",
                "12 34",
                "5%",
                "1234567890123456789"
            })
    void refusesWhatIsNoAmount(String typed) {
        assertThat(Spelling.amount(typed)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5.45|5.45", "5.45 %|5.45", "5,125|5.125", "ร้อยละ ๕|5", "ไม่จ่าย|0"})
    void readsRates(String typed, String rate) {
        assertThat(Spelling.rate(typed).orElseThrow()).isEqualByComparingTo(rate);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2567",
                "2024",
                "พ.ศ. ๒๕๖๗",
                "29 กุมภาพันธ์ 2567",
                "29 ก.พ. 67",
                "29/02/2567",
                "2024-02-29",
                "29-Feb-24",
                "2566/67"
            })
    void readsYears(String typed) {
        assertThat(Spelling.year(typed)).hasValue(2567);
    }

    @ParameterizedTest
    @ValueSource(strings = {"67", "25677", "2567.5", "-2567", "2567 2568", "about 2567"})
    void refusesWhatIsNoYear(String typed) {
        assertThat(Spelling.year(typed)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ก าไรสุทธิ", "กําไรสุทธิ", "1. กำไร สุทธิ", "- กำไร\u200bสุทธิ"})
    void matchesNamesThroughDamage(String name) {
        assertThat(Spelling.nameKey(name))
                .isEqualTo(Spelling.nameKey("กำไรสุทธิ"))
                .isNotEqualTo(Spelling.nameKey("กำไรสะสม"));
    }

    @Property(seed = "2561", tries = 300)
    void anyAmountSurvivesAnySpelling(
            @ForAll @LongRange(min = -99_999_999_999_999L, max = 99_999_999_999_999L) long satang,
            @ForAll @IntRange(max = 4) int style,
            @ForAll @IntRange(max = 2) int sign) {
        BigDecimal amount = BigDecimal.valueOf(satang, 2);
        String english = String.format(Locale.US, "%,.2f", amount.abs());
        String digits = List.of(
                        english,
                        english.replace(",", ""),
                        english.replace(',', '\u00a0').replace('.', ','),
                        String.format(Locale.GERMANY, "%,.2f", amount.abs()),
                        String.format(Locale.forLanguageTag("th-TH-u-nu-thai"), "%,.2f", amount.abs()))
                .get(style);
        String typed = satang >= 0
                ? digits
                : List.of("(" + digits + ")", "−" + digits, digits + "-").get(sign);

        assertThat(Spelling.amount(typed).orElseThrow()).isEqualByComparingTo(amount);
    }

    @Property(seed = "2561", tries = 300)
    void anyDateGivesItsYear(
            @ForAll @IntRange(max = 14_000) int days, @ForAll @IntRange(max = 4) int style, @ForAll boolean thai) {
        LocalDate date = LocalDate.of(2000, 2, 29).plusDays(days);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                List.of("d MMMM yyyy", "d MMM yy", "dd/MM/yyyy", "yyyy-MM-dd", "d.M.yyyy")
                        .get(style),
                thai ? Locale.forLanguageTag("th") : Locale.US);
        String typed =
                (thai ? format.withChronology(java.time.chrono.ThaiBuddhistChronology.INSTANCE) : format).format(date);

        assertThat(Spelling.year(typed)).as(typed).hasValue(date.getYear() + 543);
    }
}
