package org.tonthun.app.support;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.tonthun.app.examples.MadeUpCooperative;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.web.machinery.access.Passwords;

/** Makes the users and organisations that a test needs, each new, so that tests don't meet. */
@ApplicationScoped
public class World {
    public static final String PASSWORD = "a-long-password";
    private static final Accounts.StoredPassword HASH = cheapHash();

    @Inject
    Accounts accounts;

    @Inject
    Organisations organisations;

    @Inject
    Years years;

    public record User(long id, String name) {
        public Session session() {
            return Session.of(name, PASSWORD);
        }

        public Api api() {
            return Api.as(name, PASSWORD);
        }
    }

    public record Coop(long id, User manager) {
        public String url() {
            return "/organisations/" + id;
        }

        public String url(int year, String page) {
            return url() + "/years/" + year + page;
        }
    }

    public User user(boolean administrator) {
        String name = "user-" + UUID.randomUUID().toString().substring(0, 8);
        return new User(accounts.create(name, name, HASH, administrator).id(), name);
    }

    public User member(Coop coop, Role role) {
        User user = user(false);
        organisations.setRole(coop.id(), user.id(), role);
        return user;
    }

    public Coop coop(FiscalYear... statements) {
        return coop("Made-up cooperative", user(false), List.of(statements));
    }

    public Coop coop(String name, User manager, List<FiscalYear> statements) {
        long id = organisations
                .create(name, OrganisationKind.SAVINGS, SizeClass.MEDIUM, false, manager.id())
                .id();
        statements.forEach(year -> years.save(id, year, 0, manager.name()));
        return new Coop(id, manager);
    }

    /** As {@link Passwords} stores it, but with bcrypt's fewest rounds, since tests sign in hundreds of times. */
    private static Accounts.StoredPassword cheapHash() {
        String digest = Base64.getEncoder().encodeToString(DigestUtils.sha256(PASSWORD));
        return new Accounts.StoredPassword(BcryptUtil.bcryptHash(digest, 4), false);
    }

    public static List<FiscalYear> fiveYears() {
        return MadeUpCooperative.years(1, 5e8, 2564, 5);
    }
}
