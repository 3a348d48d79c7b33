package org.tonthun.app;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Furnisher;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.limits.Heap;
import org.tonthun.web.machinery.limits.Turns;
import org.tonthun.web.machinery.limits.WorkClock;
import org.tonthun.web.machinery.page.Pages;

/** Turns and the time limit, with the turns held and the clock driven by the test. */
@QuarkusTest
class HeavyWorkTest {
    private static final Map<String, Object> FEW_FLOWS = Map.of("flows", List.of(-100, 60, 60), "rate", 10);
    private static final Map<String, Object> MANY_ROOTS = Map.of(
            "flows",
            IntStream.range(0, 1200).mapToObj(period -> period % 2 * 2 - 1).toList());

    @Inject
    World world;

    @Inject
    Furnisher furnisher;

    private static Map<String, Object> simulation(int trials) {
        return Map.of(
                "project",
                ExampleFiles.read("bank-branch", FeasibilityStudy.class).project(),
                "risk",
                Map.of("simulation", Map.of("trials", trials)));
    }

    private static Response export(Api api, Map<String, Object> flows, String type) {
        return api.json(flows).accept(type).post("/api/v1/calculations/cash-flow");
    }

    private static void driveClock(LongSupplier seconds) {
        QuarkusMock.installMockForType(
                new WorkClock() {
                    @Override
                    public long nanos() {
                        return Duration.ofSeconds(seconds.getAsLong()).toNanos();
                    }
                },
                WorkClock.class);
    }

    @Test
    void whileEveryTurnIsTakenHeavyWorkIsRefusedAndLightWorkGoesOn() {
        World.Coop coop = world.coop("Made up", world.user(false), World.fiveYears());
        Api api = coop.manager().api();
        Session session = coop.manager().session();
        Turns turns = new Turns(1, 1, Duration.ZERO);
        QuarkusMock.installMockForType(turns, Turns.class);
        turns.take();

        for (Response heavy : List.of(
                api.calculate("project-risk", simulation(1_000_000)),
                api.calculate("cash-flow", MANY_ROOTS),
                api.calculate("cash-flow", " ".repeat(300_000) + "{}"),
                export(api, FEW_FLOWS, Pages.XLSX),
                export(api, FEW_FLOWS, "application/pdf"),
                session.get(coop.url(2568, "/spread?format=xlsx")),
                session.get(coop.url(2568, "/board-pack?format=pdf&summary=true")))) {
            heavy.then().statusCode(503).header("Retry-After", "5").body(containsString("Try again in a few seconds"));
        }
        api.calculate("cash-flow", FEW_FLOWS).then().statusCode(200);
        api.calculate("project-risk", simulation(10_000)).then().statusCode(200);
        for (String page : List.of(coop.url(), coop.url(2568, "/spread"), coop.url(2568, "/scorecard"))) {
            session.get(page).then().statusCode(200);
        }
    }

    @Test
    void aTurnIsGivenBackHoweverItsRequestEnds() {
        Api api = world.user(false).api();
        QuarkusMock.installMockForType(new Turns(1, 1, Duration.ofMinutes(1)), Turns.class);

        export(api, FEW_FLOWS, Pages.XLSX).then().statusCode(200);
        api.calculate("cash-flow", " ".repeat(300_000) + "{").then().statusCode(400);
        export(api, FEW_FLOWS, Pages.XLSX).then().statusCode(200);
    }

    @Test
    void whenMemoryIsShortHeavyWorkIsStoppedEvenInATemplate() {
        FiscalYear year = ExampleFiles.thongEk();
        World.Coop coop =
                world.coop(year.withLines(Collections.nCopies(1500, year.lines().get(0))));
        Api api = coop.manager().api();
        QuarkusMock.installMockForType(
                new Heap() {
                    @Override
                    public boolean isNearlyFull() {
                        return true;
                    }
                },
                Heap.class);

        api.calculate("cash-flow", FEW_FLOWS).then().statusCode(200);
        // The copy calculates nothing, but each of its rows offers every category.
        for (Response large : List.of(
                export(api, FEW_FLOWS, Pages.XLSX),
                coop.manager().session().get(coop.url() + "/all-years/new?copy=true"))) {
            large.then().statusCode(422).body(containsString("too little memory"));
        }
    }

    @Test
    void workThatOutlastsItsTimeIsStoppedAndItsFormKept() {
        Furnisher.Furnished ours = furnisher.furnish(world.user(false));
        Api api = ours.coop().manager().api();
        Session session = ours.coop().manager().session();
        AtomicLong seconds = new AtomicLong();
        driveClock(seconds::incrementAndGet);
        Map<String, Object> plain =
                Map.of("flows", IntStream.range(-1, 300).boxed().toList());

        api.calculate("cash-flow", plain).then().statusCode(200);
        for (Response slow : List.of(
                api.calculate("cash-flow", MANY_ROOTS),
                export(api, plain, Pages.XLSX),
                export(api, plain, "application/pdf"))) {
            slow.then().statusCode(422).body("detail", containsString("more than 8 seconds"));
        }
        // The time is up at the first look, and then stands still while the form is shown.
        seconds.set(0);
        driveClock(() -> seconds.getAndSet(9));
        session.post(
                        ours.coop().url() + "/projects/" + ours.documents().get("projects") + "/risk",
                        "risk.simulation.trials",
                        "999,999")
                .then()
                .statusCode(422)
                .body(stringContainsInOrder("more than 8 seconds", "999,999"));
    }
}
