package org.tonthun.app.examples;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.Years;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.forecast.PlanProposal;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.loans.internal.RegisterReader;
import org.tonthun.domain.report.Study;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.web.machinery.study.Examples;

@ApplicationScoped
class ExampleLoader implements Examples {
    private static final int PEERS = 16;
    private final Map<Shelf.Kind<?>, List<? extends Record>> studies = Map.ofEntries(
            read(Kinds.PROJECT, "bank-branch", "clinic"),
            read(Kinds.CAPITAL, "cost-of-capital"),
            read(Kinds.EVA, "eva"),
            read(Kinds.LOAN_FUND, "student-loan-fund"));

    private final Organisations organisations;
    private final Years years;
    private final Documents documents;
    private final LoanBookStore loans;

    ExampleLoader(Organisations organisations, Years years, Documents documents, LoanBookStore loans) {
        this.loans = loans;
        this.documents = documents;
        this.organisations = organisations;
        this.years = years;
    }

    @Override
    @Transactional
    public long load(Account owner) {
        // A slow computer must not be refused its examples.
        Effort.unwatch();
        long thongEk = add(
                owner,
                "สหกรณ์ออมทรัพย์ทองเอก (Thong Ek, กรณีศึกษา)",
                OrganisationKind.SAVINGS,
                SizeClass.VERY_LARGE,
                List.of(ExampleFiles.thongEk()));
        for (String option : List.of("cut-dividend", "cut-savings-rate", "lend")) {
            Scenario scenario = ExampleFiles.read("thong-ek-" + option, Scenario.class);
            documents.add(Kinds.SCENARIO.of(thongEk, 2561), scenario.name(), scenario, owner.username());
        }
        documents.saveOnly(
                Kinds.ALLOCATION.of(thongEk, 2561),
                ExampleFiles.read("thong-ek-allocation", Proposal.class),
                0,
                owner.username());
        List<FiscalYear> sixYears = MadeUpCooperative.years(7, 8e8, 2564, 6);
        long madeUp = add(
                owner,
                "สหกรณ์ออมทรัพย์สมมติสุข (Sommot Suk, made up)",
                OrganisationKind.SAVINGS,
                SizeClass.LARGE,
                sixYears.subList(0, 5));
        List<FiscalYear> lastYearsMonths = MadeUpMonths.between(sixYears.get(3), sixYears.get(4), CalendarMonth.A_YEAR);
        addMonths(owner, madeUp, lastYearsMonths, sixYears.get(4));
        addMonths(
                owner,
                madeUp,
                MadeUpMonths.between(sixYears.get(4), sixYears.get(5), 11).stream()
                        .map(MadeUpMonths::afterADefault)
                        .toList(),
                sixYears.get(5));
        organisations.setYearEnd(madeUp, CalendarMonth.A_YEAR);
        addPositions(owner, madeUp, sixYears.get(4), sixYears.get(5).year());
        addLoanBooks(
                owner,
                madeUp,
                Stream.concat(
                                Stream.of(lastYearsMonths.get(CalendarMonth.A_YEAR - 1)),
                                years.monthEnds(madeUp, sixYears.get(5).year()).stream())
                        .toList());
        documents.saveOnly(
                Kinds.POLICY.of(madeUp), ExampleFiles.read("made-up-policy", Policy.class), 0, owner.username());
        ForecastPlan plan = PlanProposal.of(new Statements(sixYears.subList(0, 5), lastYearsMonths), List.of())
                .plan("แผนห้าปี (five-year plan, made up)");
        documents.add(Kinds.FORECAST.of(madeUp, sixYears.get(4).year()), plan.name(), plan, owner.username());
        long ofStudies = add(
                owner,
                "ตัวอย่างการวิเคราะห์โครงการ (example studies)",
                OrganisationKind.OTHER,
                SizeClass.MEDIUM,
                List.of());
        add(owner, Kinds.PROJECT.of(ofStudies));
        add(owner, Kinds.CAPITAL.of(ofStudies));
        add(owner, Kinds.EVA.of(ofStudies));
        add(owner, Kinds.LOAN_FUND.of(ofStudies));
        for (int peer = 1; peer <= PEERS; peer++) {
            int size = peer % SizeClass.values().length;
            OrganisationKind kind = peer % 5 == 0 ? OrganisationKind.CREDIT_UNION : OrganisationKind.SAVINGS;
            add(
                    owner,
                    fillerName(peer),
                    kind,
                    List.of(SizeClass.values()).get(size),
                    MadeUpCooperative.years(100L + peer, (3e7 + 1e6 * peer) * Math.pow(5, size), 2566, 3));
        }
        return madeUp;
    }

    @Override
    public boolean isFiller(Organisation example) {
        return IntStream.rangeClosed(1, PEERS)
                .mapToObj(ExampleLoader::fillerName)
                .anyMatch(example.name()::equals);
    }

    @Override
    public <T extends Record> List<T> studies(Shelf.Kind<T> kind) {
        return studies.getOrDefault(kind, List.of()).stream()
                .map(kind.type()::cast)
                .toList();
    }

    private static <T extends Record> Map.Entry<Shelf.Kind<T>, List<T>> read(Shelf.Kind<T> kind, String... files) {
        return Map.entry(
                kind,
                Stream.of(files)
                        .map(file -> ExampleFiles.read(file, kind.type()))
                        .toList());
    }

    private static String fillerName(int number) {
        return "สหกรณ์สมมติ %02d (made up)".formatted(number);
    }

    private long add(Account owner, String name, OrganisationKind kind, SizeClass size, List<FiscalYear> statements) {
        long id = organisations.create(name, kind, size, true, owner.id()).id();
        statements.forEach(year -> years.save(id, year, 0, owner.username()));
        return id;
    }

    private void addMonths(Account owner, long id, List<FiscalYear> months, FiscalYear closing) {
        months.forEach(month -> years.save(id, PeriodKey.of(month, true), month, 0, owner.username()));
        documents.saveOnly(Kinds.BUDGET.of(id, closing.year()), MadeUpMonths.budget(closing), 0, owner.username());
    }

    private <T extends Record & Study> void add(Account owner, Shelf<T> shelf) {
        studies(shelf.kind()).forEach(study -> documents.add(shelf, study.name(), study, owner.username()));
    }

    /** For the last year's end and the months since. From September on, one counterparty is in trouble. */
    private void addPositions(Account owner, long id, FiscalYear closed, int openYear) {
        Stream.concat(Stream.of(closed), years.monthEnds(id, openYear).stream()).forEach(period -> {
            CalendarMonth month = period.lastMonth().orElse(new CalendarMonth(period.year(), CalendarMonth.A_YEAR));
            documents.saveOnly(
                    Kinds.POSITIONS.of(id, PeriodKey.of(period, period.year() == openYear)),
                    new PositionList(
                            MadeUpPositions.of(period, month, period.year() == openYear && month.month() >= 9),
                            List.of()),
                    0,
                    owner.username());
        });
    }

    private void addLoanBooks(Account owner, long id, List<FiscalYear> months) {
        for (FiscalYear statement : months) {
            CalendarMonth month = statement.lastMonth().orElseThrow();
            long book = loans.begin(id, month, LoanBookStore.State.SENT, owner.username());
            loans.loadWithin(
                    id,
                    book,
                    sink -> {
                        RegisterReader reader = new RegisterReader(month, Map.of(), sink);
                        reader.row(1, MadeUpLoans.HEADINGS);
                        MadeUpLoans.rows(750, statement.total(Category.MEMBER_LOAN), months.indexOf(statement))
                                .forEach(row -> reader.row(2, row));
                        return reader.finish();
                    },
                    any -> new LoanBookStore.Ground(LoanRules.NONE, statement));
            loans.store(id, book);
        }
    }
}
