package org.tonthun.db.accounts;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.sql.DataSource;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;

/** The users. Usernames are held in lower case, and there is always an administrator who can sign in. */
@ApplicationScoped
@Transactional
public class Accounts {
    private final Rows rows;
    private final Installation installation;
    private final Credentials credentials;
    private final DataSource database;

    @ApplicationScoped
    static class Rows implements PanacheRepository<AccountRow> {}

    public record Login(Account account, String passwordHash) {}

    /** A temporary one was chosen by someone else, and must be replaced at its first use. */
    public record StoredPassword(String hash, boolean temporary) {}

    Accounts(Rows rows, Installation installation, Credentials credentials, DataSource database) {
        this.database = database;
        this.installation = installation;
        this.credentials = credentials;
        this.rows = rows;
    }

    public boolean isEmpty() {
        return Sql.column(database, "select 1 from account limit 1").isEmpty();
    }

    public List<Account> all() {
        return rows.list("order by username").stream()
                .map(AccountRow::toAccount)
                .toList();
    }

    public Optional<Account> find(long id) {
        return rows.findByIdOptional(id).map(AccountRow::toAccount);
    }

    public Optional<Login> login(String username) {
        return rows.find("username", normal(username))
                .firstResultOptional()
                .map(row -> new Login(row.toAccount(), row.passwordHash));
    }

    /** Creates the first administrator, unless someone else has just done so. */
    public Optional<Account> createFirst(String username, String fullName, StoredPassword password) {
        installation.takeTurns();
        return isEmpty() ? Optional.of(create(username, fullName, password, true)) : Optional.empty();
    }

    public Account create(String username, String fullName, StoredPassword password, boolean administrator) {
        installation.takeTurns();
        if (login(username).isPresent()) {
            throw InvalidInput.of("username", Text.of("problem.usernameTaken"));
        }
        AccountRow row = new AccountRow();
        row.username = normal(username);
        row.fullName = fullName;
        row.passwordHash = password.hash();
        row.passwordTemporary = password.temporary();
        row.administrator = administrator;
        rows.persist(row);
        return row.toAccount();
    }

    public void update(long id, String fullName, boolean administrator, boolean disabled) {
        installation.takeTurns();
        if ((!administrator || disabled) && rows.count("administrator and not disabled and id <> ?1", id) == 0) {
            throw InvalidInput.of(disabled ? "disabled" : "administrator", Text.of("problem.lastAdministrator"));
        }
        rows.update(
                "fullName = ?1, administrator = ?2, disabled = ?3 where id = ?4",
                fullName,
                administrator,
                disabled,
                id);
        if (disabled) {
            credentials.endAllOf(id);
        }
    }

    /** Also ends the user's sessions and tokens, since the old password may have made them. */
    public void setPassword(long id, StoredPassword password) {
        rows.update(
                "passwordHash = ?1, passwordTemporary = ?2 where id = ?3", password.hash(), password.temporary(), id);
        credentials.endAllOf(id);
    }

    private static String normal(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    /** The username itself, where no account has it. */
    public String fullNameOf(String username) {
        return rows.find("username", username)
                .firstResultOptional()
                .map(row -> row.fullName)
                .orElse(username);
    }
}
