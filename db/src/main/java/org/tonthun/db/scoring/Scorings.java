package org.tonthun.db.scoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.organisations.Changed;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.FiscalYear;

/** What each year is scored with: the organisation's present benchmarks or, once it is approved, those of that day. */
@ApplicationScoped
public class Scorings {
    private final Documents documents;
    private final Years years;
    private final Organisations organisations;

    Scorings(Documents documents, Years years, Organisations organisations) {
        this.organisations = organisations;
        this.documents = documents;
        this.years = years;
    }

    /** The content is that of the same year. */
    public Scoring of(Organisation organisation, YearStatus year, FiscalYear content) {
        return frozen(organisation, year).orElseGet(() -> today(organisation, content));
    }

    /** Whether or not the year is approved. */
    public Scoring today(Organisation organisation, FiscalYear content) {
        return present(organisation, content, policy(organisation.id()));
    }

    private Optional<Scoring> frozen(Organisation organisation, YearStatus year) {
        return year.approved()
                ? documents
                        .only(Kinds.SCORING.of(organisation.id(), year.year()))
                        .map(Document::content)
                : Optional.empty();
    }

    /** The built-in ones, then the organisation's own. */
    public List<Scoring.Entry> benchmarks(Organisation organisation) {
        Stream<Scoring.Entry> own = documents.kept(Kinds.BENCHMARK.of(organisation.id())).stream()
                .map(document -> new Scoring.Entry(
                        Long.toString(document.id()), document.stamp().version(), document.content()));
        return Stream.concat(Arrays.stream(Standard.values()).map(Scoring.Entry::of), own)
                .toList();
    }

    private Scoring present(Organisation organisation, FiscalYear year, Policy policy) {
        List<Scoring.Entry> all = benchmarks(organisation);
        String chosen = policy.benchmark();
        String main = all.stream()
                .map(Scoring.Entry::key)
                .filter(key -> key.equals(chosen))
                .findFirst()
                .orElse(Standard.usualFor(organisation.kind(), year).name());
        return scoring(organisation, year, all, main);
    }

    private static Scoring scoring(
            Organisation organisation, FiscalYear year, List<Scoring.Entry> benchmarks, String main) {
        return new Scoring(
                organisation.kind(), organisation.sizeIn(year), benchmarks, main, !organisation.sizeChosen());
    }

    /** Peers are all scored by the federation method, so that their scores can be compared. */
    public Scoring amongPeers(Organisation organisation, YearStatus year, FiscalYear content) {
        return amongPeers(
                year.approved()
                        ? of(organisation, year, content)
                        : scoring(organisation, content, List.of(Scoring.Entry.of(Standard.FEDERATION)), ""));
    }

    public static Scoring amongPeers(Scoring own) {
        return new Scoring(own.kind(), own.size(), own.benchmarks(), Standard.FEDERATION.name(), own.sizeSuggested());
    }

    public Policy policy(long organisation) {
        return documents
                .only(Kinds.POLICY.of(organisation))
                .map(Document::content)
                .orElse(Policy.NONE);
    }

    public Deductions deductions(long organisation, int year) {
        return documents
                .only(Kinds.DEDUCTIONS.of(organisation, year))
                .map(Document::content)
                .orElse(Deductions.NONE);
    }

    /** Deductions are part of a year's score, so they lock with it. */
    @Transactional
    public void saveDeductions(long organisation, int year, Deductions deductions, int seenVersion, String by) {
        years.requireDraft(organisation, new PeriodKey.OfYear(year));
        documents.saveOnly(Kinds.DEDUCTIONS.of(organisation, year), deductions, seenVersion, by);
        organisations.announce(new Changed(organisation, year, year));
    }

    /** Approves a year or a month-end. What a year is scored with is frozen. */
    @Transactional
    public void approve(Organisation organisation, PeriodKey key, int seenVersion, String by) {
        years.approve(organisation.id(), key, seenVersion, by);
        if (key instanceof PeriodKey.OfYear year) {
            freeze(organisation, year.year(), by);
        }
    }

    private void freeze(Organisation organisation, int year, String by) {
        Shelf<Scoring> shelf = Kinds.SCORING.of(organisation.id(), year);
        documents.saveOnly(
                shelf,
                today(
                        organisation,
                        years.find(organisation.id(), year).orElseThrow().content()),
                documents.only(shelf).map(frozen -> frozen.stamp().version()).orElse(0),
                by);
    }
}
