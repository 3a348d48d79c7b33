package org.tonthun.domain.reading.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;

/** The lines under a monthly summary's balance sheet, which are facts of the month. It follows them down one statement. */
public final class MemoLines {
    private static final Set<Fact> FACTS = EnumSet.range(Fact.PLEDGED_ASSETS, Fact.CONTINGENT_LIABILITIES);

    private boolean listsWhatIsPledged;

    /** Whether a name means this fact only below a whole balance sheet. Above, it may be a line of it. */
    public static boolean holds(@Nullable Fact fact) {
        return FACTS.contains(fact);
    }

    /** The name with its fact, if it has one. Securities count where they are listed under the pledged assets, but not again by kind. */
    public Optional<AccountName> asFact(AccountName name) {
        if (holds(name.fact()) || name.is(Cue.NON_PERFORMING)) {
            listsWhatIsPledged = name.fact() == Fact.PLEDGED_ASSETS;
            return Optional.of(name);
        }
        if (!listsWhatIsPledged || !name.means(Category.SECURITIES)) {
            return Optional.empty();
        }
        listsWhatIsPledged = !name.is(Cue.UMBRELLA);
        return Optional.of(new AccountName(
                name.text(),
                name.bare(),
                name.key(),
                name.operator(),
                name.numbered(),
                name.depth(),
                null,
                List.of(),
                Set.of(),
                Fact.PLEDGED_SECURITIES));
    }
}
