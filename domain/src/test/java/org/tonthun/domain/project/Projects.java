package org.tonthun.domain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.n;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tonthun.domain.Samples;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;

/** Projects for tests. */
final class Projects {
    private Projects() {}

    static ProjectLine growing(String name, double first, double growth) {
        return new ProjectLine(
                name, List.of(), n(first), n(growth), null, null, null, null, null, null, null, null, null);
    }

    static ProjectLine percent(String name, double percent, String of) {
        return new ProjectLine(name, List.of(), null, null, of, n(percent), null, null, null, null, null, null, null);
    }

    static ProjectLine values(String name, double... values) {
        return new ProjectLine(
                name,
                DoubleStream.of(values).mapToObj(Samples::n).toList(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static ProjectLine market(String name, double size, double share, double growth, double price, double priceGrowth) {
        return new ProjectLine(
                name,
                List.of(),
                null,
                null,
                null,
                null,
                null,
                n(size),
                n(share),
                n(growth),
                n(price),
                n(priceGrowth),
                null);
    }

    static Project of(
            int years,
            double rate,
            double tax,
            boolean carryLosses,
            List<Investment> investments,
            List<ProjectLine> revenues,
            List<ProjectLine> costs) {
        return new Project(
                null,
                years,
                n(rate),
                n(tax),
                carryLosses,
                null,
                null,
                List.of(),
                investments,
                revenues,
                costs,
                Shock.NONE);
    }

    /** A published thesis's branch in Chiang Mai, in million baht. */
    static Project bankBranch() {
        return of(
                7,
                15,
                15,
                false,
                List.of(new Investment("Premises", Investment.Kind.FIXED_ASSET, n(10.85), null, null, null)),
                List.of(
                        growing("Interest", 5.2, 7.75),
                        percent("Fees", 10, "Interest"),
                        percent("Other", 3, "Interest")),
                List.of(
                        growing("Interest paid", 1.65, 10),
                        growing("Salaries", 0.35, 10),
                        growing("Administration", 1, 10)));
    }

    /** Sales 100 and 110, goods 30 and 33, depreciation 50, tax at 50%: profit 20 and 27, flows −110, 60 and 78.5. */
    static Project small() {
        return of(
                2,
                10,
                50,
                false,
                List.of(
                        new Investment("machine", Investment.Kind.FIXED_ASSET, n(100), null, 2, n(5)),
                        new Investment("stock", Investment.Kind.WORKING_CAPITAL, n(10), null, null, null)),
                List.of(market("sales", 200, 25, 0, 2, 10)),
                List.of(percent("goods", 30, "sales")));
    }

    static Project financed(Project plain, Loan... loans) {
        return new Project(
                plain.startYear(),
                plain.years(),
                plain.discountRate(),
                plain.taxRate(),
                plain.carryLosses(),
                null,
                null,
                List.of(),
                plain.investments(),
                plain.revenues(),
                plain.costs(),
                plain.shock(),
                List.of(loans));
    }

    static CashFlow quick(double rate, List<Loan> loans, double... flows) {
        return new CashFlow(
                DoubleStream.of(flows).mapToObj(Samples::n).toList(), n(rate), null, null, List.of(), loans);
    }

    /** The figures of the row with this label; null where it has none. */
    static List<Figure> row(Report report, String table, String labelKey) {
        return report.tables().stream()
                .filter(each -> each.key().equals(table))
                .flatMap(each -> each.rows().stream())
                .filter(row -> row.label().equals(Text.of(labelKey)))
                .findFirst()
                .orElseThrow()
                .cells()
                .stream()
                .map(cell -> cell instanceof Cell.Value value ? value.figure() : null)
                .toList();
    }

    static void assertRow(Report report, String table, String labelKey, double... expected) {
        List<Figure> figures =
                row(report, table, labelKey).stream().filter(Objects::nonNull).toList();
        assertThat(figures).hasSize(expected.length);
        IntStream.range(0, expected.length).forEach(index -> Samples.assertValue(figures.get(index), expected[index]));
    }

    /** Made up, with every kind of line and investment. */
    static Project random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int years = random.nextInt(1, 15);
        List<Investment> investments = List.of(
                new Investment(
                        "plant",
                        Investment.Kind.FIXED_ASSET,
                        n(random.nextInt(100, 900)),
                        0,
                        random.nextInt(1, 12),
                        n(random.nextInt(100))),
                new Investment(
                        "later",
                        Investment.Kind.PRE_OPERATING,
                        n(random.nextInt(300)),
                        random.nextInt(years + 1),
                        random.nextBoolean() ? 3 : null,
                        null),
                new Investment(
                        "stock",
                        Investment.Kind.WORKING_CAPITAL,
                        n(random.nextInt(100)),
                        random.nextInt(years + 1),
                        null,
                        null));
        List<ProjectLine> revenues = List.of(
                percent("tips", 5, "sales"),
                market("sales", 1000, random.nextInt(1, 20), random.nextInt(-5, 20), 3, 2));
        List<ProjectLine> costs = List.of(
                values("repairs", random.doubles(years, 0, 300).map(Math::rint).toArray()),
                growing("staff", 40, 4),
                percent("goods", 20, "sales"));
        return new Project(
                null,
                years,
                n(random.nextInt(25)),
                n(random.nextInt(40)),
                random.nextBoolean(),
                null,
                null,
                List.of(),
                investments,
                revenues,
                costs,
                new Shock(n(random.nextInt(-20, 20)), n(random.nextInt(-20, 20)), n(random.nextInt(-20, 20))));
    }
}
