package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.MadeUpReport.Kind;
import org.tonthun.domain.reading.MadeUpReport.Row;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;

/** However a made-up report is rearranged and damaged, the reader gives the same totals or says that something is wrong. */
class DamagedReportsTest {
    /** What copying and retyping do to a report without changing what it says. */
    enum Wear {
        AM_LOST((rows, random) -> names(rows, name -> name.replaceAll("([่-๋]?)ำ", " $1า"))),
        AM_FOR_AA((rows, random) -> names(rows, name -> name.replace('า', 'ำ'))),
        MARKS_MOVED((rows, random) -> names(rows, name -> name.replaceAll("([ัิีึื])([่-๋])([นยม])", "$1$3$2"))),
        WRAPPED((rows, random) -> rows.replaceAll(row ->
                row.kind() == Kind.LINE ? row.named(row.name().replaceFirst("(และ|ที่ถึงกำหนดชำระ)", "$1\n")) : row)),
        THAI_DIGITS((rows, random) -> rows.replaceAll(row -> row.holding(
                row.cells().stream().map(DamagedReportsTest::inThaiDigits).toList()))),
        YEARS_SWAPPED((rows, random) -> rows.replaceAll(row -> row.cells().isEmpty()
                ? row
                : row.holding(List.of(row.cells().get(1), row.cells().get(0))))),
        HEADINGS_DROPPED((rows, random) -> rows.removeIf(row -> row.kind() == Kind.HEADING)),
        HEAD_COUNT((rows, random) ->
                rows.add(anyLine(rows, random), new Row(Kind.HEADING, "จำนวนเจ้าหน้าที่ (คน)", List.of("14", "12")))),
        PAGE_BREAK((rows, random) -> rows.add(anyLine(rows, random), rows.get(1)));

        @SuppressWarnings("ImmutableEnumChecker") // the lambdas hold no state
        final BiConsumer<List<Row>, Random> apply;

        Wear(BiConsumer<List<Row>, Random> apply) {
            this.apply = apply;
        }
    }

    /** What changes one line, so that the report no longer adds up. */
    enum Harm {
        LEFT_OUT,
        REPEATED,
        SIGN_TURNED,
        DIGIT_ADDED,
        MOVED
    }

    enum Copy {
        CELLS,
        SPACED,
        ONE_CELL_A_LINE,
        DOUBLED
    }

    @Property(seed = "2568", tries = 150)
    void wearChangesNothing(
            @ForAll long seed, @ForAll @Size(max = 3) Set<Wear> wear, @ForAll Copy copy, @ForAll boolean totalsAbove) {
        Random random = new Random(seed);
        MadeUpReport report = new MadeUpReport(random);
        String text = copied(worn(report.rows(totalsAbove), wear, random), copy);

        Reading reading = Sample.read(text);

        assertThat(totals(reading, report)).as(text).isEqualTo(report.amounts);
        assertThat(reading.findings()).as(text).allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
    }

    @Property(seed = "2568", tries = 150)
    void harmIsNeverSilent(
            @ForAll long seed,
            @ForAll Harm harm,
            @ForAll Set<Wear> wear,
            @ForAll Copy copy,
            @ForAll boolean totalsAbove) {
        Random random = new Random(seed);
        MadeUpReport report = new MadeUpReport(random);
        List<Row> rows = report.rows(totalsAbove);
        int at = anyLine(rows, random);
        Row line = rows.remove(at);
        String first = line.cells().get(0);
        switch (harm) {
            case LEFT_OUT -> {}
            case REPEATED -> rows.addAll(at, List.of(line, line));
            case SIGN_TURNED ->
                rows.add(
                        at,
                        line.holding(List.of(
                                first.startsWith("(") ? first.replaceAll("[()]", "") : "-" + first,
                                line.cells().get(1))));
            case DIGIT_ADDED ->
                rows.add(
                        at,
                        line.holding(List.of(
                                first.replaceFirst("\\d", "7$0"), line.cells().get(1))));
            case MOVED -> rows.add(anyLine(rows, random), line);
        }
        String text = copied(worn(rows, wear, random), copy);

        Reading reading = Sample.read(text);

        if (reading.findings().stream().allMatch(finding -> finding.severity() == Finding.Severity.NOTE)) {
            assertThat(totals(reading, report)).as(text).isEqualTo(report.amounts);
        }
    }

    private static Map<Category, List<BigDecimal>> totals(Reading reading, MadeUpReport report) {
        List<FiscalYear> latestFirst = reading.years().stream()
                .sorted(Comparator.comparingInt(FiscalYear::year).reversed())
                .toList();
        return report.amounts.keySet().stream()
                .collect(Collectors.toMap(
                        category -> category,
                        category -> latestFirst.stream()
                                .map(year -> year.total(category))
                                .toList()));
    }

    private static List<Row> worn(List<Row> rows, Set<Wear> wear, Random random) {
        wear.stream().sorted().forEach(each -> each.apply.accept(rows, random));
        return rows;
    }

    private static String copied(List<Row> rows, Copy copy) {
        String parting = copy == Copy.CELLS ? "|" : copy == Copy.ONE_CELL_A_LINE ? "\n" : " ";
        return rows.stream()
                .map(row -> Stream.concat(Stream.of(row.name()), row.cells().stream())
                        .collect(Collectors.joining(parting)))
                .flatMap(String::lines)
                .map(line -> copy == Copy.DOUBLED ? line + "\n" + line : line)
                .collect(Collectors.joining("\n"));
    }

    private static void names(List<Row> rows, UnaryOperator<String> damage) {
        rows.replaceAll(row -> row.named(damage.apply(row.name())));
    }

    private static int anyLine(List<Row> rows, Random random) {
        int[] lines = IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).kind() == Kind.LINE)
                .toArray();
        return lines[random.nextInt(lines.length)];
    }

    private static String inThaiDigits(String text) {
        return Pattern.compile("\\d")
                .matcher(text)
                .replaceAll(digit -> Character.toString(digit.group().charAt(0) - '0' + '๐'));
    }
}
