package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Drawn;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.SizeClass;

@QuarkusTest
class RepeatedAndStaleFormsTest {
    @Inject
    World world;

    @Inject
    Documents documents;

    @Inject
    Accounts accounts;

    @Inject
    Organisations organisations;

    private World.Coop coop;
    private Session manager;

    @BeforeEach
    void start() {
        coop = world.coop("Made up", world.user(true), World.fiveYears());
        manager = coop.manager().session();
    }

    private int studies() {
        return documents.kept(Kinds.PROJECT.of(coop.id())).size();
    }

    private String commentary() {
        return manager.draw(coop.url(2568, "/board-pack")).valueOf("commentary").toString();
    }

    @Test
    void aFormSentTwiceAtOnceOrAgainLaterDoesItsWorkOnce() {
        String study = manager.draw(coop.url() + "/projects/new?example=0")
                .with("save", true)
                .saved()
                .replaceFirst("\\?.*", "");
        for (Drawn form : List.of(
                manager.draw(study, "form[action$=copy]"),
                manager.draw("/admin/organisations/new").with("name", "Once"))) {
            CompletableFuture<String> other = CompletableFuture.supplyAsync(form::saved);
            assertThat(form.saved()).isEqualTo(other.join()).isEqualTo(form.saved());
        }
        assertThat(studies()).isEqualTo(2);
        assertThat(organisations.of(coop.manager().id())).hasSize(2);

        manager.draw(coop.url() + "/projects/new?example=0").with("save", true).saved();
        assertThat(studies()).as("the same study from a page drawn anew").isEqualTo(2);
        manager.draw(study, "form[action$=copy]").saved();
        assertThat(studies()).as("a second copy, on purpose").isEqualTo(3);
    }

    @Test
    void aDoubleClickOnSaveMakesOneStudy() {
        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url() + "/projects/new?example=0").page().evaluate("""
                    const save = document.querySelector("button[name=save]");
                    save.click();
                    setTimeout(() => save.click(), 10);""");
            tab.sees("Saved.");
        }
        assertThat(studies()).isOne();
    }

    @Test
    void anOldUserPageGivesBackNoRights() {
        World.User user = world.user(true);
        String page = "/admin/users/" + user.id();
        Drawn old = manager.draw(page).with("fullName", "Renamed");
        manager.draw(page).without("administrator").with("disabled", true).saved();

        Drawn told = old.conflicting("Disabled: now Yes");
        assertThat(accounts.find(user.id()).orElseThrow().fullName()).isEqualTo(user.name());
        told.saved();

        assertThat(accounts.find(user.id()).orElseThrow())
                .extracting(Account::fullName, Account::administrator, Account::disabled)
                .containsExactly("Renamed", false, true);
    }

    @Test
    void anOldPageOfDetailsUndoesNoChange() {
        Drawn old = manager.draw("/admin/organisations/" + coop.id(), "form:has([name=kind])")
                .with("name", "Renamed");
        manager.draw(coop.url() + "/policy/details").with("sizeClass", "LARGE").saved();

        old.conflicting("Size class: now Large").saved();

        assertThat(organisations.find(coop.id()).orElseThrow())
                .extracting(Organisation::name, Organisation::chosenSize)
                .containsExactly("Renamed", SizeClass.LARGE);
    }

    @Test
    void aPlanIsNotAdoptedOnStatementsThatChangedUnseen() {
        Drawn old = manager.draw(coop.url(2568, "/allocation")).with("save", "adopt");
        coop.manager().api().putYear(coop.id(), World.fiveYears().get(4).with(Fact.MEMBERS, BigDecimal.TEN));

        old.conflicting("version: now 2");
    }

    @Test
    void aDownloadFromAnOlderTabLeavesNewerCommentaryAndChoices() {
        String pack = coop.url(2568, "/board-pack");
        manager.draw(pack).with("commentary", "First\r\nwords").saved();
        Drawn old = manager.draw(pack).with("format", "pdf");
        manager.draw(pack).with("commentary", "Newer words").without("spread").saved();

        old.saved();
        assertThat(commentary()).isEqualTo("Newer words");
        assertThat(manager.draw(pack).valueOf("spread")).isNull();

        old.with("commentary", "Other words").conflicting("changed this");
        assertThat(commentary()).isEqualTo("Newer words");
        manager.draw(pack + "/history/1").saved();
        assertThat(commentary().lines()).containsExactly("First", "words");
    }

    @Test
    void commentaryIsWrittenOnAfterADownload() {
        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url(2568, "/board-pack"));
            for (String words : List.of("First words", "Second words")) {
                tab.fill("Your commentary on this period", words)
                        .page()
                        .waitForDownload(() -> tab.press("Download the PDF"));
                assertThat(commentary()).isEqualTo(words);
            }
        }
    }

    @Test
    void approvalLocksTheCommentary() {
        String pack = coop.url(2568, "/board-pack");
        manager.draw(pack).with("commentary", "As approved").saved();
        Drawn open = manager.draw(pack).with("commentary", "Changed afterwards");
        manager.draw(coop.url(2568, "/statements")).saved();

        assertThat(open.conflicting("locked").valueOf("commentary")).isEqualTo("Changed afterwards");
        manager.post(pack + "/history/1", "version", 1).then().statusCode(409);
        assertThat(manager.read(pack)).contains("As approved", "locked with the approved statements");
        manager.draw(pack).with("format", "pdf").saved();
    }

    @Test
    void typingIsWarnedOfBeforeALinkAndCarriedIntoTheOtherLanguage() {
        try (Tab tab = Tab.of(coop.manager())) {
            List<String> asked = new ArrayList<>();
            tab.page().onDialog(dialog -> {
                asked.add(dialog.type());
                dialog.dismiss();
            });
            tab.open(coop.url() + "/projects/new?example=0")
                    .field("Name")
                    .first()
                    .click();
            tab.field("Name").first().fill("Typed with care");

            tab.follow("ไทย").sees("ออกจากระบบ");
            assertThat(asked).isEmpty();
            assertThat(tab.page().locator("[name=name]").inputValue()).isEqualTo("Typed with care");

            tab.page().locator("a.brand").click();
            tab.page().waitForCondition(() -> !asked.isEmpty());
            tab.follow("English").sees("Sign out").press("Save").sees("Saved.", "Typed with care");
            assertThat(asked).containsExactly("beforeunload");
        }
    }

    @Test
    void aPlanBecomesTheBudgetAsItIsOnScreenAndKeepsItsStress() {
        String plan = manager.draw(coop.url(2568, "/forecast"), "#editor")
                .with("save", true)
                .saved()
                .replaceFirst("\\?.*", "");
        Drawn edited = manager.draw(plan, "#editor")
                .with("assumptions[0].steps[0].percent", "31")
                .with("stress.withdrawal", "17");

        edited.with("save", "budget").saved();
        Budget onScreen =
                documents.only(Kinds.BUDGET.of(coop.id(), 2569)).orElseThrow().content();

        Drawn again = manager.draw(plan, "#editor");
        assertThat(List.of(again.valueOf("assumptions[0].steps[0].percent"), again.valueOf("stress.withdrawal")))
                .containsExactly("31", "17");
        manager.draw(coop.url() + "/budgets/2569/delete").saved();
        manager.draw(plan + "/history/1").saved();
        manager.post(plan + "/budget").then().statusCode(303);
        assertThat(documents
                        .only(Kinds.BUDGET.of(coop.id(), 2569))
                        .orElseThrow()
                        .content())
                .as("the plan without the edit")
                .isNotEqualTo(onScreen);
    }

    @Test
    void aBudgetHasAHistoryAndIsDeletedAndBroughtBack() {
        String budget = coop.url() + "/budgets/2568";
        for (int amount : List.of(100, 250, 400)) {
            manager.draw(budget + "/edit")
                    .with("lines[0].name", "Fees")
                    .with("lines[0].side", "INCOME")
                    .with("lines[0].budget", amount)
                    .with("save", true)
                    .saved();
        }
        assertThat(Jsoup.parse(manager.get(budget + "/history?from=1&to=3").asString())
                        .select("main form tbody")
                        .text())
                .containsPattern("Fees: .* 100 400$");

        manager.draw(budget + "/history/2").saved();
        manager.draw(budget + "/delete").saved();
        assertThat(documents.only(Kinds.BUDGET.of(coop.id(), 2568))).isEmpty();
        manager.draw(coop.url() + "/all-years").saved();

        assertThat(manager.draw(budget + "/edit").valueOf("lines[0].budget")).isEqualTo("250");
    }

    @Test
    void anOrganisationWithWorkInItIsDeletedOnlyByName() {
        World.Coop empty = world.coop("Abandoned", coop.manager(), List.of());
        manager.draw("/admin/organisations/" + empty.id() + "/delete")
                .with("delete", true)
                .saved();
        Drawn form =
                manager.draw("/admin/organisations/" + coop.id() + "/delete").with("delete", true);

        form.send().then().statusCode(422);
        assertThat(organisations.of(coop.manager().id())).hasSize(1);
        form.with("name", "Made up").saved();

        assertThat(organisations.of(coop.manager().id())).isEmpty();
        assertThat(manager.read("/admin/log?q=Made up")).contains("Deleted an organisation");
    }
}
