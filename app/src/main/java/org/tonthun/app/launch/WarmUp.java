package org.tonthun.app.launch;

import static java.util.Objects.requireNonNull;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.db.background.Chore;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.Years;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.web.machinery.files.FileDecoder;

/** Goes through what a first sign-in and upload will need, while nobody is waiting for it. */
@ApplicationScoped
class WarmUp {
    private final Accounts accounts;
    private final Credentials credentials;
    private final Organisations organisations;
    private final Years years;

    WarmUp(Accounts accounts, Credentials credentials, Organisations organisations, Years years) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.organisations = organisations;
        this.years = years;
    }

    void whenReady(@Observes Serving.Ready ready) {
        Chore.once("warm-up", () -> {
            QuarkusTransaction.requiringNew().run(this::askForNobody);
            StoredJson.write(read().years());
        });
    }

    private void askForNobody() {
        accounts.login("");
        credentials.holder(CredentialKind.SESSION, "");
        organisations.membership(0, 0);
        years.statuses(0);
    }

    static Reading read() throws IOException {
        try (InputStream workbook = requireNonNull(WarmUp.class.getResourceAsStream("/made-up-warm-up.xlsx"))) {
            return StatementReader.read(
                    FileDecoder.decode(workbook.readAllBytes()), Map.of(), Mends.NONE, new FiscalCalendar(null, false));
        }
    }
}
