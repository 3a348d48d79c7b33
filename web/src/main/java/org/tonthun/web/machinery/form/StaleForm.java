package org.tonthun.web.machinery.form;

import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;

/**
 * Someone changed the values that a form was showing. Users and organisations have no numbered versions, so their forms
 * carry those values themselves.
 */
public final class StaleForm extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String SEEN = "seen";

    private final transient Text reason;

    private StaleForm(List<Difference> changes) {
        super("the form is out of date");
        Text none = Text.of("history.none");
        reason = Text.of(
                "error.stale",
                Text.joined(changes.stream()
                        .map(change -> Text.of(
                                "error.staleValue", change.subject(), Objects.requireNonNullElse(change.after(), none)))
                        .toList()));
    }

    public Text reason() {
        return reason;
    }

    public static Form noting(Record shown, Form form) {
        return form.set(SEEN, StoredJson.write(shown));
    }

    /**
     * Throws if the form showed other values than these. Fields that the user left alone then take the newer value, so
     * that saving again undoes nobody's work unasked. A script that says nothing of what it saw is taken at its word.
     */
    public static void requireCurrent(Record now, Form form) {
        if (form.isBlank(SEEN) || form.value(SEEN).equals(StoredJson.write(now))) {
            return;
        }
        Record seen = seenBy(form, now.getClass());
        Form was = Form.of(form.name(), seen);
        Form is = Form.of(form.name(), now);
        for (RecordComponent component : now.getClass().getRecordComponents()) {
            String field = component.getName();
            if (component.getType() == boolean.class
                    ? form.checked(field) == was.checked(field)
                    : form.value(field).equals(was.value(field))) {
                form.set(field, is.value(field));
            }
        }
        noting(now, form);
        throw new StaleForm(FieldDifferences.between(form.name(), seen, now));
    }

    private static Record seenBy(Form form, Class<? extends Record> type) {
        try {
            return Optional.ofNullable(StoredJson.read(form.value(SEEN), type))
                    .orElseThrow(() -> InvalidInput.of("", Text.of("error.csrf")));
        } catch (UncheckedIOException altered) {
            throw InvalidInput.of("", Text.of("error.csrf"));
        }
    }
}
