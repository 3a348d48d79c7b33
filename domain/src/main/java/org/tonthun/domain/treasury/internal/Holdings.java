package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.text.internal.FirstNames;
import org.tonthun.domain.treasury.ListedPosition;

/** A balance sheet with the positions behind it. Not thread-safe. */
public final class Holdings {
    public static final String DIFFERS = "REGISTER_DIFFERS";
    public static final String OVERDUE = "PLACEMENT_OVERDUE";

    public static final Figure NOTHING = Figure.constant(0, Unit.MONEY);
    public static final Figure ALL = Figure.constant(100, Unit.PERCENT);
    /** What counts towards the limit on one counterparty. */
    static final List<Category> PLACED = List.of(Category.BANK_DEPOSIT, Category.COOP_DEPOSIT, Category.SECURITIES);

    private final Books books;
    private final LocalDate date;
    private final List<Held> all;
    private final Map<Category, Figure> unlisted;
    private final Set<String> failed;
    private final Map<Category, Figure> frozen;

    public Holdings(Books books, CalendarMonth month, List<ListedPosition> positions) {
        this.books = books;
        unlisted = new EnumMap<>(Category.class);
        failed = Set.of();
        frozen = Map.of();
        date = Days.lastOf(month);
        all = IntStream.range(0, positions.size())
                .mapToObj(at -> new Held(positions.get(at), at, Days.lastOf(month)))
                .toList();
    }

    private Holdings(Holdings sound, Set<String> failed, Map<Category, Figure> frozen) {
        books = sound.books;
        date = sound.date;
        unlisted = sound.unlisted;
        this.failed = failed;
        this.frozen = frozen;
        all = sound.all.stream()
                .map(held -> failed.contains(held.key) ? new Held(held) : held)
                .toList();
    }

    /** Once the counterparties with these keys have failed, and these amounts of the statement are frozen besides. */
    public Holdings after(Set<String> failures, Map<Category, Figure> frozenAmounts) {
        return failures.isEmpty() && frozenAmounts.isEmpty() ? this : new Holdings(this, failures, frozenAmounts);
    }

    boolean hasFailed(String counterparty) {
        return failed.contains(CounterpartyNotes.keyOf(counterparty));
    }

    /** An amount of this category, less what is frozen of it without being a position. */
    Figure lessFrozen(Category category, Figure amount) {
        Figure stuck = frozen.get(category);
        return stuck == null ? amount : amount.minus(stuck.atMost(amount.notBelowZero()));
    }

    public static Holdings of(
            List<FiscalYear> years, List<FiscalYear> monthEnds, String date, List<ListedPosition> positions) {
        return new Holdings(
                History.of(years, monthEnds).last(),
                Days.monthOf(Days.parse(date).orElseThrow()),
                positions);
    }

    public static void check(Checks checks, String date, List<ListedPosition> positions) {
        checks.that(
                        Days.parse(date)
                                .filter(day -> day.getDayOfMonth() == day.lengthOfMonth())
                                .isPresent(),
                        "date",
                        Text.of("problem.monthsLastDay"))
                .atMost("positions", positions, ListedPosition.MOST);
    }

    public Books books() {
        return books;
    }

    public LocalDate date() {
        return date;
    }

    public CalendarMonth month() {
        return Days.monthOf(date);
    }

    public List<Held> all() {
        return all;
    }

    public Stream<Held> in(Category category) {
        return all.stream().filter(held -> held.is(category));
    }

    public static Figure sum(Stream<Figure> amounts) {
        return Figure.sum(Unit.MONEY, amounts.toList());
    }

    /** A setting of the request, or its default. */
    public static Figure setting(String path, Unit unit, @Nullable BigDecimal value, int otherwise) {
        return Figure.field(
                path, Text.of("treasury." + path), unit, value == null ? BigDecimal.valueOf(otherwise) : value);
    }

    /** The statement's balance less its positions. It is negative where more is listed than the statement has. */
    public Figure unlisted(Category category) {
        return unlisted.computeIfAbsent(
                category,
                any -> books.total(category)
                        .minus(listed(category))
                        .named(
                                "unlisted." + category,
                                Text.of("label.partOf", Text.of("positions.unlisted"), Text.of(category))));
    }

    Figure listed(Category category) {
        return sum(in(category).map(held -> held.amount))
                .labelled(Text.of("label.partOf", Text.of("positions.listed"), Text.of(category)));
    }

    /** What the statement has beyond its positions, of these categories together. */
    public Figure unseen(List<Category> categories) {
        return sum(categories.stream().map(category -> unlisted(category).notBelowZero()))
                .labelled(Text.of("positions.unlisted"));
    }

    Figure savings() {
        return books.total(List.of(Category.MEMBER_SAVINGS, Category.COOP_SAVINGS), Text.of("positions.savings"));
    }

    Figure cashAndBank() {
        return books.total(List.of(Category.CASH, Category.BANK_DEPOSIT), Text.of("positions.cashAndBank"));
    }

    /** Holds the positions against the statement. */
    public void describe(Report.Builder report) {
        List<Category> listed = ListedPosition.CATEGORIES.stream()
                .filter(category -> in(category).findAny().isPresent())
                .toList();
        listed.forEach(category -> report.figures(unlisted(category)));
        report.table(Table.of(
                        "listed",
                        List.of(
                                Text.of("column.item"),
                                Text.of("positions.inStatement"),
                                Text.of("positions.listed"),
                                Text.of("positions.unlisted")),
                        ListedPosition.CATEGORIES.stream()
                                .filter(category -> listed.contains(category)
                                        || !books.total(category).isZero())
                                .map(category -> Row.of(
                                        Text.of(category),
                                        List.of(books.total(category), listed(category), unlisted(category))))
                                .toList())
                .noted(Text.of("positions.listedNote")));
        report.findings(findings());
    }

    /** Only large savings are listed, so the rest of those is no difference. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        List<Held> overdue = all.stream().filter(held -> held.overdue).toList();
        if (!overdue.isEmpty()) {
            findings.add(Finding.warning(
                    OVERDUE,
                    Text.of(
                            "positions.overdue",
                            sum(overdue.stream().map(held -> held.amount)).text(),
                            FirstNames.of(overdue.stream().map(held -> held.position.counterparty())))));
        }
        for (Category category : ListedPosition.CATEGORIES) {
            Figure rest = unlisted(category);
            boolean savings = category == Category.MEMBER_SAVINGS || category == Category.COOP_SAVINGS;
            if (in(category).findAny().isPresent() && rest.shownSign() != 0 && !(savings && rest.isPositive())) {
                findings.add(Finding.warning(
                        DIFFERS,
                        Text.of(
                                rest.isPositive() ? "positions.less" : "positions.more",
                                Text.of(category),
                                rest.absolute().text())));
            }
        }
        return findings;
    }
}
