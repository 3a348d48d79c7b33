package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.MadeUpCooperative;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/** Each test has a year that no other test's organisations have. */
@QuarkusTest
class AnonymousPoolTest {
    @Inject
    World world;

    @Inject
    Organisations organisations;

    @Inject
    Scorings scorings;

    private World.User other;

    private long member(int year, OrganisationKind kind, boolean approved) {
        long id = world.coop("Secret", other, MadeUpCooperative.years(year, 5e8, year, 1))
                .id();
        organisations.update(id, "Secret", kind, SizeClass.MEDIUM);
        organisations.setPooled(id, true);
        if (approved) {
            scorings.approve(organisations.find(id).orElseThrow(), new PeriodKey.OfYear(year), 1, "test");
        }
        return id;
    }

    private World.Coop asking(int year, int savings) {
        other = world.user(false);
        IntStream.range(0, savings).forEach(any -> member(year, OrganisationKind.SAVINGS, true));
        return world.coop("Ours", world.user(false), MadeUpCooperative.years(1, 5e8, year, 1));
    }

    @Test
    void itCountsTenOthersApprovedYearsAndNamesNobody() {
        World.Coop ours = asking(2540, 9);
        Session session = ours.manager().session();
        String peers = ours.url(2540, "/peers?among=POOL");
        member(2540, OrganisationKind.SAVINGS, false);
        session.draw(ours.url(2540, "/statements")).saved();
        session.post(ours.url(2540, "/peers/pool"), "join", true).then().statusCode(303);
        assertThat(session.read(peers))
                .as("nine others, a draft and our own")
                .contains("The pool shows nothing until 10");

        member(2540, OrganisationKind.SAVINGS, true);
        assertThat(session.get(peers).asString())
                .contains("among 10 organisations")
                .doesNotContain("Secret", "class=\"range\"");
        assertThat(session.read(peers + "&sizeClass=LARGE")).contains("The pool shows nothing");

        session.post(ours.url(2540, "/peers/pool"), "join", false).then().statusCode(303);
        assertThat(session.read(peers)).doesNotContain("among 10 organisations");
    }

    @Test
    void noTwoGroupsDifferByFewerThanFive() {
        World.Coop ours = asking(2541, 10);
        organisations.setPooled(ours.id(), true);
        Session session = ours.manager().session();
        String all = ours.url(2541, "/peers?among=POOL");
        for (int unions = 1; unions <= 4; unions++) {
            member(2541, OrganisationKind.CREDIT_UNION, true);
            assertThat(session.read(all))
                    .contains("among " + (10 + unions) + " organisations")
                    .doesNotContain("Savings cooperative");
            assertThat(session.read(all + "&kind=SAVINGS")).contains("The pool shows nothing");
        }

        member(2541, OrganisationKind.CREDIT_UNION, true);

        assertThat(session.read(all)).contains("Savings cooperative");
        assertThat(session.read(all + "&kind=SAVINGS")).contains("among 10 organisations");
    }
}
