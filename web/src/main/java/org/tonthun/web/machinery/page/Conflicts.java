package org.tonthun.web.machinery.page;

import org.tonthun.db.history.EditConflict;
import org.tonthun.db.history.Stamp;
import org.tonthun.db.years.YearLocked;
import org.tonthun.domain.text.Text;

/** Says why a record could not be saved. */
public final class Conflicts {
    private Conflicts() {}

    public static Text describe(YearLocked locked) {
        return Text.of("error.locked", locked.key().text());
    }

    public static Text describe(EditConflict conflict) {
        Stamp theirs = conflict.theirs();
        return Text.of(
                "error.conflict",
                Text.literal(theirs.by()),
                Text.literal(Templating.visitor().language().moment(theirs.at())));
    }
}
