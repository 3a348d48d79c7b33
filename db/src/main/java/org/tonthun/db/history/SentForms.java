package org.tonthun.db.history;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import javax.sql.DataSource;
import org.tonthun.db.sql.Sql;

/** Remembers for a day what each form last sent, on any instance. Both the form and its content are given as digests. */
@ApplicationScoped
public class SentForms {
    private final DataSource database;

    SentForms(DataSource database) {
        this.database = database;
    }

    /** Tells whether this sending is the caller's to carry out. One that was begun minutes ago died with its instance. */
    public boolean claim(String form, String content) {
        return !Sql.column(database, """
                with old as (delete from sent_form where sent_at < now() - interval '1 day' and form <> ?)
                insert into sent_form values (?, ?, null, now())
                on conflict (form) do update set content = excluded.content, led_to = null, sent_at = now()
                where sent_form.content <> excluded.content or (sent_form.led_to is null and sent_form.sent_at < now() - interval '2 minutes')
                returning form""", form, form, content).isEmpty();
    }

    /** Empty until it has been carried out. */
    public Optional<String> ledTo(String form, String content) {
        return Sql.column(
                        database,
                        "select led_to from sent_form where form = ? and content = ? and led_to is not null",
                        form,
                        content)
                .stream()
                .findFirst();
    }

    public void done(String form, String content, String ledTo) {
        Sql.column(
                database,
                "update sent_form set led_to = ? where form = ? and content = ? returning form",
                ledTo,
                form,
                content);
    }

    /** For one that was refused, or only redrew its page, and so may be sent again. */
    public void forget(String form, String content) {
        Sql.column(database, "delete from sent_form where form = ? and content = ? returning form", form, content);
    }
}
