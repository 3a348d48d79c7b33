package org.tonthun.web.features.positions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.ListedRates;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.domain.treasury.internal.SharedExposure;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.OpenBooks;

/** Keeps each period's positions, and gives them with what is known of their counterparties. */
@ApplicationScoped
public class PositionBooks {
    private final Documents documents;
    private final Years years;
    private final OpenBooks books;

    PositionBooks(Documents documents, Years years, OpenBooks books) {
        this.documents = documents;
        this.years = years;
        this.books = books;
    }

    Optional<Document<PositionList>> saved(long organisation, PeriodKey key) {
        return documents.only(Kinds.POSITIONS.of(organisation, key));
    }

    PositionList own(long organisation, PeriodKey key) {
        return saved(organisation, key).map(Document::content).orElse(PositionList.NONE);
    }

    /** A year and its last month-end are one day, so either's positions serve the other. */
    public PositionList of(Workspace space, YearStatus period) {
        return saved(space.id(), period.key())
                .or(() -> space.upTo(period)
                        .filter(other -> !other.equals(period)
                                && space.lastMonthOf(other).equals(space.lastMonthOf(period)))
                        .findFirst()
                        .flatMap(other -> saved(space.id(), other.key())))
                .map(Document::content)
                .orElse(PositionList.NONE);
    }

    /** The latest period before this one that has positions. */
    Optional<YearStatus> lastWithPositions(Workspace space) {
        List<Integer> shelves = documents.yearsWith(Kinds.POSITIONS, space.id());
        return space.upTo(space.status())
                .filter(other -> !other.equals(space.status()) && shelves.contains(Shelf.numberOf(other.key())))
                .findFirst();
    }

    /** Those of the latest period that has any, with the marks and merges of today. */
    public SharedExposure.Holder latestOf(Workspace space) {
        List<Integer> shelves = documents.yearsWith(Kinds.POSITIONS, space.id());
        return space.latest(period -> shelves.contains(Shelf.numberOf(period.key()))
                        && !own(space.id(), period.key()).positions().isEmpty())
                .map(period -> new SharedExposure.Holder(
                        space.id(),
                        space.organisation().name(),
                        space.lastMonthOf(period),
                        notes(space)
                                .appliedTo(
                                        own(space.id(), period.key()).positions(),
                                        space.lastMonthOf(
                                                space.latest(any -> true).orElse(period)))))
                .orElseGet(() -> new SharedExposure.Holder(
                        space.id(), space.organisation().name(), new CalendarMonth(space.nextYear(), 1), List.of()));
    }

    List<ListedPosition> latest(long organisation) {
        return documents.yearsWith(Kinds.POSITIONS, organisation).stream()
                .max(Comparator.comparing(number -> number < 10_000 ? number * 100 + CalendarMonth.A_YEAR : number))
                .flatMap(number -> documents.only(Kinds.POSITIONS.of(organisation, number)))
                .map(found -> found.content().positions())
                .orElse(List.of());
    }

    public CounterpartyNotes notes(Workspace space) {
        return documents
                .only(Kinds.COUNTERPARTIES.of(space.id()))
                .map(Document::content)
                .orElse(CounterpartyNotes.NONE);
    }

    /** Of the period in hand, with all the statements that advice rests on. */
    public Holdings holdings(Workspace space) {
        return holdings(space, books.forAdvice(space).history().last(), of(space, space.status()), space.lastMonth());
    }

    public Holdings holdings(Workspace space, Books statements, PositionList list, CalendarMonth month) {
        return new Holdings(
                statements,
                month,
                list.positions().isEmpty() ? List.of() : notes(space).appliedTo(list.positions(), month));
    }

    /** Refused once the period is approved. */
    @Transactional
    public void save(Workspace space, YearStatus period, PositionList list, int seenVersion, String by) {
        changing(space, period, by, () -> {
            documents.saveOnly(Kinds.POSITIONS.of(space.id(), period.key()), list, seenVersion, by);
            return list;
        });
    }

    /** The statement's lines take the positions' rates, in a new version of their own. */
    @Transactional
    <T> T changing(Workspace space, YearStatus period, String by, Supplier<T> change) {
        years.requireDraft(space.id(), period.key());
        List<ListedPosition> before = own(space.id(), period.key()).positions();
        T result = change.get();
        FiscalYear statements =
                years.find(space.id(), period.key()).orElseThrow().content();
        years.save(
                space.id(),
                period.key(),
                ListedRates.applied(
                        statements,
                        space.lastMonthOf(period),
                        before,
                        own(space.id(), period.key()).positions()),
                null,
                by);
        return result;
    }
}
