package org.tonthun.app.support;

import static java.util.Objects.requireNonNull;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.examples.MadeUpLoans;
import org.tonthun.app.examples.MadeUpMonths;
import org.tonthun.app.examples.MadeUpPositions;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadQueue;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.Years;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.capital.CapitalWorksheet;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.eva.EvaStudy;
import org.tonthun.domain.forecast.Assumed;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.loanfund.FundStudy;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.loans.internal.RegisterReader;
import org.tonthun.domain.meeting.internal.AgendaItem;
import org.tonthun.domain.meeting.internal.Meeting;
import org.tonthun.domain.pack.Commentary;
import org.tonthun.domain.peers.SectorAverages;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.stress.internal.Events;
import org.tonthun.domain.stress.internal.StressTest;
import org.tonthun.domain.treasury.CashPlanRequest;
import org.tonthun.domain.treasury.ExposureRules;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.web.machinery.files.FileDecoder;
import org.tonthun.web.machinery.files.StatementTemplate;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.scan.DecodedFile;

/** Makes an organisation that has one of everything, with markup in every name, so that every route has something to show. */
@ApplicationScoped
public class Furnisher {
    public static final String MARKUP = "\"'><img src=x>";

    @Inject
    World world;

    @Inject
    Documents documents;

    @Inject
    Uploads uploads;

    @Inject
    LoanBookStore loans;

    @Inject
    Years stored;

    @Inject
    UploadQueue queue;

    @Inject
    Accounts accounts;

    @Inject
    Organisations organisations;

    /** The documents are by the part of the address that lists them. */
    public record Furnished(World.Coop coop, Map<String, Long> documents, UUID preview, UUID batch, UUID scan) {

        public String address(Routes.Route route) {
            return address(route, coop.id());
        }

        /** With this organisation's documents and files, under any organisation's address. */
        public String address(Routes.Route route, long organisation) {
            String path = route.path();
            String document = documents.entrySet().stream()
                    .filter(each -> path.contains("/" + each.getKey() + "/"))
                    .map(each -> each.getValue().toString())
                    .findFirst()
                    .orElse("0");
            Map<String, Object> values = new HashMap<>(Map.of(
                    "id",
                    organisation,
                    "year",
                    2568,
                    "document",
                    document,
                    "key",
                    document,
                    "upload",
                    preview,
                    "number",
                    path.contains("/file/") ? 2 : 1,
                    "user",
                    coop.manager().id(),
                    "token",
                    0,
                    "secret",
                    "guessed",
                    "tag",
                    "en"));
            values.putAll(
                    Map.of("month", "2568-03", "end", "2568-03", "batch", batch, "scan", scan, "row", 1, "column", 1));
            return Pattern.compile("\\{(\\w+)}")
                    .matcher(path)
                    .replaceAll(parameter -> String.valueOf(requireNonNull(values.get(parameter.group(1)), path)));
        }
    }

    public Furnished furnish(World.User manager) {
        List<FiscalYear> years = World.fiveYears().stream()
                .map(year -> year.withLines(year.lines().stream()
                        .map(line -> new Line(
                                line.name() + MARKUP, line.category(), line.amount(), line.rate(), line.current()))
                        .toList()))
                .toList();
        World.Coop coop = world.coop("Furnished" + MARKUP, manager, years);
        accounts.update(
                manager.id(),
                "Manager" + MARKUP,
                accounts.find(manager.id()).orElseThrow().administrator(),
                false);
        long id = coop.id();
        byte[] file = StatementTemplate.xlsx(years.subList(4, 5), 2568, Language.TH::say);
        DecodedFile cells = new DecodedFile(FileDecoder.decode(file), null);
        UUID statements = receive(id, file, UploadKind.STATEMENTS, null, cells);
        stored.saveUploaded(id, new PeriodKey.OfYear(2568), years.get(4), 1, statements, manager.name());
        uploads.markSaved(statements, Mends.NONE, 1, null);
        UUID budget = receive(id, file, UploadKind.BUDGET, null, cells);
        uploads.markSaved(budget, Mends.NONE, 0, null);
        uploads.savedAsBudget(budget, 2568, 1);
        MadeUpMonths.between(years.get(3), years.get(4), 3)
                .forEach(month -> stored.save(id, PeriodKey.of(month, true), month, 0, "test"));
        documents.saveOnly(Kinds.BUDGET.of(id, 2568), MadeUpMonths.budget(years.get(4)), 0, "test");
        UUID batch = UUID.randomUUID();
        documents.saveOnly(
                Kinds.POLICY.of(id), new Policy(MARKUP, null, null, null, null, null, null, List.of()), 0, "test");
        documents.saveOnly(
                Kinds.POSITIONS.of(id, 2568),
                new PositionList(
                        MadeUpPositions.of(years.get(4), new CalendarMonth(2568, 12), true).stream()
                                .map(position -> CounterpartyNotes.changed(
                                        position, position.counterparty() + MARKUP, false, null))
                                .toList(),
                        List.of()),
                0,
                "test");
        documents.saveOnly(
                Kinds.CASH_PLAN.of(id, 2568),
                new CashInputs(
                        List.of(new CashPlanRequest.Flow(MARKUP, BigDecimal.ONE, List.of())),
                        List.of(new CashPlanRequest.CreditLine(MARKUP, BigDecimal.ONE)),
                        null,
                        null,
                        null),
                0,
                "test");
        documents.saveOnly(
                Kinds.RISK_LIMITS.of(id),
                new RiskLimits(
                        List.of(new RiskLimits.Dated(RiskLimits.Kind.BORROWING, BigDecimal.TEN, "2568-01", MARKUP)),
                        ExposureRules.USUAL),
                0,
                "test");
        addLoanBook(id);
        documents.saveOnly(Kinds.MEETING.of(id, 2568), Meeting.NONE.remarking(AgendaItem.RESULTS, MARKUP), 0, "test");
        documents.saveOnly(Kinds.LIMITS.of(id), new Limits(List.of()), 0, "test");
        documents.saveOnly(Kinds.SECTOR.of(id), new SectorAverages(List.of()), 0, "test");
        documents.saveNamed(Kinds.COMMENTARY.of(id, 2568), "2568", new Commentary(MARKUP), 0, "test");
        add(Kinds.PROJECT.of(id), ExampleFiles.read("clinic", FeasibilityStudy.class));
        return new Furnished(
                coop,
                Map.of(
                        "stress",
                        add(
                                Kinds.STRESS_TEST.of(id),
                                new StressTest("any", Events.failing("ชุมนุมสหกรณ์สมมติ จำกัด" + MARKUP), null)),
                        "what-if",
                        add(
                                Kinds.SCENARIO.of(id, 2568),
                                new Scenario(
                                        "any", List.of(new Move.SetRate("เงินกู้สามัญ" + MARKUP, BigDecimal.TEN)))),
                        "forecast",
                        add(
                                Kinds.FORECAST.of(id, 2568),
                                new ForecastPlan(
                                        "any",
                                        3,
                                        List.of(new ForecastPlan.Course(
                                                Assumed.GROWTH,
                                                Category.MEMBER_LOAN,
                                                List.of(new ForecastPlan.Step(BigDecimal.TEN)))),
                                        null)),
                        "welfare-funds",
                        add(Kinds.WELFARE_FUND.of(id), Requests.WELFARE_FUND),
                        "benchmarks",
                        add(Kinds.BENCHMARK.of(id), Standard.PEARLS.benchmark()),
                        "projects",
                        add(Kinds.PROJECT.of(id), ExampleFiles.read("bank-branch", FeasibilityStudy.class)),
                        "cost-of-capital",
                        add(Kinds.CAPITAL.of(id), ExampleFiles.read("cost-of-capital", CapitalWorksheet.class)),
                        "eva",
                        add(Kinds.EVA.of(id), ExampleFiles.read("eva", EvaStudy.class)),
                        "loan-funds",
                        add(Kinds.LOAN_FUND.of(id), ExampleFiles.read("student-loan-fund", FundStudy.class))),
                receive(id, file, UploadKind.STATEMENTS, batch, cells),
                batch,
                QuarkusTransaction.requiringNew().call(() -> scan(id)));
    }

    private void addLoanBook(long organisation) {
        CalendarMonth month = new CalendarMonth(2568, 3);
        long book = loans.begin(organisation, month, LoanBookStore.State.SENT, "test");
        loans.load(
                organisation,
                book,
                sink -> {
                    RegisterReader reader = new RegisterReader(month, Map.of(), sink);
                    reader.row(1, MadeUpLoans.HEADINGS);
                    MadeUpLoans.rows(60, BigDecimal.valueOf(1e6), 1)
                            .forEach(row -> reader.row(
                                    2,
                                    row.stream()
                                            .map(cell -> cell.matches("(เงินกู้|หน่วย).*") ? cell + MARKUP : cell)
                                            .toList()));
                    return reader.finish();
                },
                any -> new LoanBookStore.Ground(LoanRules.NONE, null));
        loans.store(organisation, book);
        documents.saveOnly(Kinds.LOAN_RULES.of(organisation), LoanRules.NONE, 0, "test");
    }

    private UUID receive(long organisation, byte[] file, UploadKind kind, UUID batch, DecodedFile cells) {
        return uploads.receive(
                organisation,
                new Uploads.Arrival(MARKUP + ".xlsx", Upload.Medium.SPREADSHEET, kind, null, "", batch),
                new ByteArrayInputStream(file),
                cells);
    }

    /** In one transaction, so that it is read before the application's own reader sees it. */
    private UUID scan(long organisation) {
        UUID id = uploads.receive(
                organisation,
                new Uploads.Arrival(MARKUP + ".pdf", Upload.Medium.PAGES, UploadKind.STATEMENTS, null, "", null),
                new ByteArrayInputStream(new byte[1]),
                null);
        Scan.Spot spot = new Scan.Spot(1, 1, "1.00", List.of(), true, 1, new Box(0, 0, 1, 1));
        UploadQueue.Claim claim = queue.claim().orElseThrow();
        queue.decoded(
                claim,
                UploadKind.STATEMENTS,
                new DecodedFile(List.of(), new Scan(List.of(spot), List.of())),
                Map.of(spot, new byte[1]));
        queue.finish(claim);
        return id;
    }

    /** Rises with every write to the organisation. */
    @Transactional
    public long revisionOf(World.Coop coop) {
        return organisations
                .membership(coop.manager().id(), coop.id())
                .orElseThrow()
                .revision();
    }

    private <T extends Record> long add(Shelf<T> shelf, T content) {
        return documents.add(
                shelf,
                MARKUP,
                StoredJson.read(
                        StoredJson.tree(content).put("name", MARKUP).toString(),
                        shelf.kind().type()),
                "test");
    }
}
