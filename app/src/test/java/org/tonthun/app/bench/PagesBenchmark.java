package org.tonthun.app.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.FormElement;
import org.tonthun.app.bench.PageTimer.Request;
import org.tonthun.app.examples.MadeUpCooperative;
import org.tonthun.app.examples.MadeUpMonths;
import org.tonthun.app.launch.PackagedApp;
import org.tonthun.app.launch.SharedServer;
import org.tonthun.app.support.Session;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Split;
import org.tonthun.web.machinery.page.Pages;

/** Times pages of the packaged jar, with a 256 MB heap, on made-up data. Run by bin/bench. */
public final class PagesBenchmark {
    private static final int ORGANISATIONS = 1500;
    private static final int ORIGINALS = 10;
    private static final int LINES = 100;
    private static final int USERS = 50;
    private static final String FLOOR = "floor (a signed-in page with no figures)";

    private final PackagedApp app;
    private final Session admin;
    private final SplittableRandom random = new SplittableRandom(1);
    private final PageTimer timer;

    private PagesBenchmark(PackagedApp app) {
        this.app = app;
        this.timer = new PageTimer(app);
        this.admin = Session.at(app.url("")).signIn("admin", PackagedApp.ADMIN_PASSWORD);
    }

    public static void main(String[] arguments) throws Exception {
        Path scratch = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "bench-");
        try (SharedServer server = new SharedServer(scratch.resolve("server"))) {
            Map<String, String> settings = new HashMap<>(server.settings());
            settings.put("JDK_JAVA_OPTIONS", "-Xmx256m " + String.join(" ", arguments));

            try (PackagedApp app = PackagedApp.start(scratch.resolve("data"), settings)) {
                new PagesBenchmark(app).run(server, Boolean.getBoolean("monthsOnly"));
            }
        }
    }

    private void run(SharedServer server, boolean monthsOnly) throws Exception {
        app.signIn();
        for (int organisation = 1; organisation <= ORIGINALS; organisation++) {
            app.call("POST", "/api/v1/organisations", "{\"name\": \"Made up " + organisation + "\"}");
            for (FiscalYear year : MadeUpCooperative.years(organisation, 1e9, 2559, 10)) {
                app.call(
                        "PUT",
                        "/api/v1/organisations/" + organisation + "/years/" + year.year(),
                        StoredJson.write(withManyLines(year)));
            }
        }
        if (monthsOnly) {
            months(server);
            return;
        }
        copy(server, ORIGINALS + 1, ORGANISATIONS / 10);
        // Views of the others are mostly first ones, which run more of the code.
        for (int warmUp = 0; warmUp < 6; warmUp++) {
            timer.medians(admin, () -> pages(random.nextBoolean() ? 1 : 1 + random.nextInt(ORGANISATIONS / 10)));
        }
        Map<String, Double> tenth = timer.medians(admin, () -> pages(1));
        copy(server, ORGANISATIONS / 10 + 1, ORGANISATIONS);
        int[] next = {ORGANISATIONS / 10};
        Map<String, Double> first = timer.medians(admin, () -> pages(++next[0]));
        Map<String, Double> full = timer.medians(admin, () -> pages(1));

        System.out.println(
                "| Median | ms | × floor | × a tenth of the data | The same, over the floor's | First view: ms | × floor |\n|---|---|---|---|---|---|---|");
        full.forEach((page, time) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.1f | %.2f | %.2f | %.2f | %.1f |%n",
                page,
                time,
                time / full.get(FLOOR),
                time / tenth.get(page),
                time / tenth.get(page) / (full.get(FLOOR) / tenth.get(FLOOR)),
                first.get(page),
                first.get(page) / first.get(FLOOR)));
        forecast();
        months(server);
        // Last, as its sign-ins lengthen the floor's page.
        crowd();
    }

    /** A keystroke in the editor of a five-year plan, as the page sends it. */
    private void forecast() throws IOException {
        String address = "/organisations/1/years/2568/forecast";
        String fields = ((FormElement)
                        Jsoup.parse(admin.get(address).asString()).selectFirst("#editor"))
                .formData().stream()
                        .map(field -> Pages.encode(field.key()) + "=" + Pages.encode(field.value()))
                        .collect(Collectors.joining("&"));
        String typed = Pages.encode("assumptions[3].steps[1].percent") + "=";
        Map<String, Double> times = Map.of();
        for (int warmUp = 0; warmUp < 5; warmUp++) {
            times = timer.medians(
                    admin,
                    () -> Map.of(
                            FLOOR,
                            new Request("/account", ""),
                            "update",
                            new Request(
                                    address, fields.replace(typed, typed + random.nextInt(1, 900) / 100.0), "result")));
        }
        System.out.printf(
                Locale.ROOT,
                "An update of a five-year plan: %.2f ms, %.1f times the floor%n",
                times.get("update"),
                times.get("update") / times.get(FLOOR));
    }

    /** The first organisation gains ten years of month-ends and a budget; the last year is still open. */
    private void months(SharedServer server) throws Exception {
        List<FiscalYear> years = MadeUpCooperative.years(1, 1e9, 2559, 11);
        String api = "/api/v1/organisations/1";
        for (int at = 1; at < years.size(); at++) {
            for (FiscalYear month :
                    MadeUpMonths.between(years.get(at - 1), years.get(at), at < years.size() - 1 ? 12 : 11)) {
                app.call("PUT", api + "/months/" + month.end(), StoredJson.write(withManyLines(month)));
            }
        }
        app.call("PUT", api + "/budgets/2569", StoredJson.write(MadeUpMonths.budget(years.get(years.size() - 1))));
        positions();
        server.execute("vacuum analyze");
        for (int warmUp = 0; warmUp < 3; warmUp++) {
            timer.medians(admin, () -> monthPages());
        }
        Map<String, Double> again = timer.medians(admin, () -> monthPages());
        // Any write makes what is remembered stale.
        Map<String, Double> first = timer.medians(admin, () -> {
            try {
                server.execute("update organisation set revision = revision + 1 where id = 1");
            } catch (SQLException failure) {
                throw new IllegalStateException(failure);
            }
            return monthPages();
        });
        System.out.println("| A month's page | ms | × floor | After a write: ms | × floor |\n|---|---|---|---|---|");
        again.forEach((page, time) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.1f | %.2f | %.1f |%n",
                page,
                time,
                time / again.get(FLOOR),
                first.get(page),
                first.get(page) / first.get(FLOOR)));
    }

    private Map<String, Request> monthPages() {
        String address = "/organisations/1/years/2569-11";
        Map<String, Request> pages = new LinkedHashMap<>();
        pages.put(FLOOR, new Request("/account", ""));
        pages.put("overview", new Request(address, ""));
        for (String page : List.of(
                "outlook",
                "budget",
                "realised",
                "spread",
                "ratios",
                "trends",
                "statements",
                "positions",
                "cash",
                "counterparties",
                "rates",
                "stress")) {
            pages.put(page, new Request(address + "/" + page, ""));
        }
        pages.put(
                "what-if update",
                new Request(
                        address + "/what-if/new", pages(1).get("what-if update").form()));
        pages.put(
                "stress update",
                new Request(
                        address + "/stress",
                        "csrf=" + admin.csrf() + "&events.failures%5B0%5D.counterparty="
                                + Pages.encode("Company 1") + "&events.failures%5B0%5D.loss="
                                + random.nextInt(1, 100)
                                + "&events.shift=2&events.withdrawal.members=10&events.renewal=50",
                        "result"));
        return pages;
    }

    private Map<String, Request> pages(int organisation) {
        String year = "/organisations/" + organisation + "/years/2568";
        String move = "csrf=" + admin.csrf() + "&moves%5B0%5D.type=setRate&moves%5B0%5D.line="
                + Pages.encode("ทุนเรือนหุ้น") + "&moves%5B0%5D.rate=" + random.nextInt(1, 700) / 100.0;
        Map<String, Request> pages = new LinkedHashMap<>();
        pages.put(FLOOR, new Request("/account", ""));
        pages.put("a bare form", new Request("/account/password", ""));
        pages.put("overview", new Request("/organisations/" + organisation, ""));
        for (String page : List.of("spread", "ratios", "trends", "scorecard")) {
            pages.put(page, new Request(year + "/" + page, ""));
        }
        pages.put("what-if update", new Request(year + "/what-if/new", move));
        pages.put("league table", new Request("/league", ""));
        return pages;
    }

    private void crowd() throws Exception {
        List<Callable<Long>> users = new ArrayList<>();
        for (int user = 0; user < USERS; user++) {
            Session session = Session.at(app.url("")).signIn("admin", PackagedApp.ADMIN_PASSWORD);
            List<Request> visits = random.ints(10, 1, ORGANISATIONS + 1)
                    .boxed()
                    .flatMap(organisation -> pages(organisation).values().stream())
                    .toList();
            users.add(() -> {
                long errors = 0;
                try (Wire connection = timer.connect(session)) {
                    for (Request visit : visits) {
                        errors += connection.send(visit.path(), visit.form().replace(admin.csrf(), session.csrf()), "")
                                        == 200
                                ? 0
                                : 1;
                    }
                }
                return errors;
            });
        }
        var threads = Executors.newFixedThreadPool(USERS);
        long start = System.nanoTime();
        long errors = 0;
        for (var user : threads.invokeAll(users)) {
            errors += user.get();
        }
        threads.shutdown();
        System.out.printf(
                Locale.ROOT,
                "%d users at once, %d requests in %.1f s: %d errors%n",
                USERS,
                USERS * 10 * pages(1).size(),
                (System.nanoTime() - start) / 1e9,
                errors);
    }

    /** Splits loans and savings into products, until the year has a hundred lines. */
    private static FiscalYear withManyLines(FiscalYear year) {
        FiscalYear longer = year;
        for (int product = 1; longer.lines().size() < LINES; product++) {
            Category category = product % 2 == 0 ? Category.MEMBER_LOAN : Category.MEMBER_SAVINGS;
            int index = Books.of(longer)
                    .indexes(line -> line.category() == category)
                    .get(0);
            Line line = longer.lines().get(index);
            longer = new Split(List.of(
                            new Split.Part(line.name(), null, line.rate()),
                            new Split.Part(
                                    line.name() + " โครงการ " + product, new BigDecimal("123456.78"), line.rate())))
                    .applyTo(longer, index);
        }
        return longer;
    }

    /** Copies the originals in the database, history included, which is far quicker than sending each year. */
    private static void copy(SharedServer server, int first, int last) throws SQLException {
        String copies =
                " from generate_series(%d, %d) n join %%s t on t.%%s = 1 + n %%%% %d".formatted(first, last, ORIGINALS);
        String year = "n * 10000 + year, n, year, content, approved, deleted, version, change, changed_by, changed_at";
        String columns =
                "id, organisation_id, year, content, approved, deleted, version, change, changed_by, changed_at";
        server.execute(
                "insert into organisation (id, name, kind, size_class, example) select n, 'Made up ' || n, kind, size_class, example"
                        + copies.formatted("organisation", "id"));
        server.execute("insert into membership (account_id, organisation_id, role) select account_id, n, role"
                + copies.formatted("membership", "organisation_id"));
        server.execute("insert into fiscal_year (" + columns + ") select " + year
                + copies.formatted("fiscal_year", "organisation_id"));
        server.execute("insert into fiscal_year_aud (rev, " + columns + ") select rev, " + year
                + copies.formatted("fiscal_year_aud", "organisation_id"));
        server.execute("insert into year_summary select year, n, layout, grade, measures, size_class"
                + copies.formatted("year_summary", "organisation_id"));
        server.execute("vacuum analyze");
        server.execute("checkpoint");
    }

    /** The last month gains 500 positions with 100 counterparties. */
    private void positions() {
        String rows = IntStream.range(0, 500)
                .mapToObj(at -> "Company %d,%s,%d,3.5,2,15/%d/%d"
                        .formatted(
                                at % 100, at % 5 == 0 ? "Borrowing" : "Bond", 100_000 + at, 1 + at % 12, 2570 + at % 3))
                .collect(Collectors.joining("\n", "Counterparty,Type,Amount,Rate,Coupons,Maturity\n", "\n"));
        admin.draw(admin.upload("/organisations/1/upload?positions=2569-11", rows))
                .with("confirm", true)
                .saved();
    }
}
