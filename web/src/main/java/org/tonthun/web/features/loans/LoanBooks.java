package org.tonthun.web.features.loans;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.loans.internal.BookSums;
import org.tonthun.domain.loans.internal.ClassTotals;
import org.tonthun.domain.loans.internal.LoanBook;
import org.tonthun.domain.loans.internal.LoanQuality;
import org.tonthun.domain.loans.internal.LoanReport;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.DividendRooms;
import org.tonthun.web.machinery.report.OpenBooks;

/** An organisation's loan books, whether registers or typed totals, and what they feed into its statements. */
@ApplicationScoped
public class LoanBooks {
    /** A book older than this many months says too little of a later period. */
    private static final int MOST_MONTHS_OLD = 3;

    private final LoanBookStore store;
    private final Documents documents;
    private final Years years;
    private final Organisations organisations;
    private final Access access;
    private final OpenBooks books;
    private final DividendRooms rooms;

    LoanBooks(
            LoanBookStore store,
            Documents documents,
            Years years,
            Organisations organisations,
            Access access,
            OpenBooks books,
            DividendRooms rooms) {
        this.store = store;
        this.documents = documents;
        this.years = years;
        this.organisations = organisations;
        this.access = access;
        this.books = books;
        this.rooms = rooms;
    }

    static Shelf<ClassTotals> typedShelf(long organisation, CalendarMonth month) {
        return Kinds.LOAN_CLASSES.of(
                organisation, PeriodKey.parse(month.toString()).orElseThrow());
    }

    LoanRules rules(long organisation) {
        return documents
                .only(Kinds.LOAN_RULES.of(organisation))
                .map(Document::content)
                .orElse(LoanRules.NONE);
    }

    NavigableSet<CalendarMonth> months(long organisation) {
        NavigableSet<CalendarMonth> months = new TreeSet<>(store.months(organisation));
        documents
                .yearsWith(Kinds.LOAN_CLASSES, organisation)
                .forEach(number -> months.add(new CalendarMonth(number / 100, number % 100)));
        return months;
    }

    /** A register wins over typed totals. */
    Optional<LoanBook> find(long organisation, CalendarMonth month) {
        return store.find(organisation, month)
                .map(LoanBookStore.Stored::book)
                .or(() -> documents
                        .only(typedShelf(organisation, month))
                        .map(typed -> new LoanBook(month, null, null, typed.content())));
    }

    /** The loan book of the period in hand, or of one of the few months before it. */
    public Optional<LoanQuality> recent(Workspace space) {
        return Optional.ofNullable(months(space.id()).floor(space.lastMonth()))
                .filter(month -> space.lastMonth().monthsSince(month) <= MOST_MONTHS_OLD)
                .flatMap(month -> qualityIn(space.id(), month));
    }

    public Optional<LoanQuality> qualityIn(long organisation, CalendarMonth month) {
        return find(organisation, month)
                .map(book -> new LoanQuality(book, rules(organisation).in(month)));
    }

    /** For the overview, the outlook and the allocation of the period in hand. */
    public List<Finding> shortfall(Workspace space) {
        return books.kept(
                        space,
                        "shortfall",
                        Shortfall.class,
                        () -> new Shortfall(recent(space)
                                .flatMap(quality -> {
                                    Books statement =
                                            books.forAdvice(space).history().last();
                                    return quality.shortOf(statement, rooms.of(space, statement));
                                })
                                .stream()
                                .toList()))
                .findings;
    }

    private record Shortfall(List<Finding> findings) {}

    /** With the twelve months before it. A book that is in preview takes its month's place. */
    public Report report(Workspace space, CalendarMonth month) {
        return books.report(
                space,
                "loans " + month + " " + space.mayEdit(),
                () -> report(space, find(space.id(), month).orElseThrow(Refusal::notFound)));
    }

    Report report(Workspace space, LoanBook book) {
        List<LoanBook> all = Stream.concat(
                        months(space.id()).subSet(book.month().plus(-CalendarMonth.A_YEAR), book.month()).stream()
                                .flatMap(month -> find(space.id(), month).stream()),
                        Stream.of(book))
                .toList();
        LoanReport.Against against = periodsOf(space, book.month())
                .findFirst()
                .map(period -> {
                    Workspace then = access.lookAt(space, period.key()).today();
                    Books statement = books.forAdvice(then).history().last();
                    return new LoanReport.Against(statement, rooms.of(then, statement));
                })
                .orElse(null);
        return LoanReport.of(all, rules(space.id()), against, space.mayEdit());
    }

    /** A year comes before its own last month. */
    Stream<YearStatus> periodsOf(Workspace space, CalendarMonth month) {
        return Stream.concat(space.years().stream(), space.monthEnds().stream())
                .filter(period -> space.lastMonthOf(period).equals(month));
    }

    /** What a book is classed against. It opens its own transaction, since it also runs outside a request. */
    LoanBookStore.Ground ground(Workspace space, CalendarMonth month) {
        return QuarkusTransaction.requiringNew()
                .call(() -> new LoanBookStore.Ground(
                        rules(space.id()),
                        periodsOf(space, month)
                                .findFirst()
                                .flatMap(period -> years.find(space.id(), period.key()))
                                .map(StoredYear::content)
                                .orElse(null)));
    }

    /** Stores a book that has been read, and prunes the contracts of old ones. */
    public CalendarMonth keep(Workspace space, long book, String by) {
        CalendarMonth month =
                store.store(space.id(), book).orElseThrow(() -> new Refusal(404, Text.of("error.previewGone")));
        follow(space, month.plus(1));
        List<CalendarMonth> stored = store.months(space.id());
        int kept = rules(space.id()).kept();
        int yearEnd = Objects.requireNonNullElse(space.calendar().yearEnd(), CalendarMonth.A_YEAR);
        stored.stream()
                .filter(old -> stored.get(stored.size() - 1).monthsSince(old) >= kept && old.month() != yearEnd)
                .forEach(old -> store.dropContracts(space.id(), old));
        setFact(space, month, by);
        return month;
    }

    /** Sums a book again, since what it rests on has changed. */
    void follow(Workspace space, CalendarMonth month) {
        store.sumAgain(space.id(), month, ground(space, month));
        QuarkusTransaction.requiringNew().run(() -> organisations.lock(space.id()));
    }

    /** Non-performing loans become the fact of the month's periods, but for those that are approved. */
    void setFact(Workspace space, CalendarMonth month, String by) {
        BigDecimal amount = nonPerformingIn(space.id(), month);
        periodsOf(space, month)
                .filter(period -> amount != null && !period.approved())
                .forEach(period -> years.find(space.id(), period.key())
                        .ifPresent(stored -> years.save(
                                space.id(),
                                period.key(),
                                stored.content().with(Fact.NON_PERFORMING_LOANS, amount),
                                stored.stamp().version(),
                                by)));
    }

    public @Nullable BigDecimal nonPerformingIn(long organisation, CalendarMonth month) {
        return qualityIn(organisation, month)
                .map(quality -> quality.nonPerforming().value())
                .orElse(null);
    }

    /** By calendar year, of the months whose register follows another. */
    public SortedMap<Integer, BookSums.Collected> collections(long organisation) {
        SortedMap<Integer, BookSums.Collected> byYear = new TreeMap<>();
        store.months(organisation)
                .forEach(month -> store.find(organisation, month)
                        .map(stored -> stored.sums().collected())
                        .ifPresent(own -> byYear.merge(
                                month.year(),
                                own,
                                (one, other) -> new BookSums.Collected(
                                        one.due().add(other.due()),
                                        one.collected().add(other.collected())))));
        return byYear;
    }
}
