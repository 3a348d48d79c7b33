package org.tonthun.domain.scorecard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** What must be said wherever a score is shown, beyond where its bands come from. */
public final class Reservations {
    public static final String SIZE_SUGGESTED = "SIZE_SUGGESTED";

    private Reservations() {}

    public static List<Finding> about(Scorecard card, Scoring scoring, FiscalYear year) {
        List<Finding> findings = new ArrayList<>();
        boolean federation = card.entry().standard().equals(Optional.of(Standard.FEDERATION));
        if (federation && (scoring.kind() != OrganisationKind.SAVINGS || year.trades())) {
            findings.add(Finding.warning("FOR_SAVINGS_COOPERATIVES", Text.of("scorecard.forSavings")));
        }
        if (!federation && scoring.kind() == OrganisationKind.SAVINGS && year.trades()) {
            findings.add(Finding.warning("TYPE_UNLIKE_STATEMENTS", Text.of("scorecard.tradesAsSavings")));
        }
        if (scoring.sizeSuggested() && card.entry().benchmark().dependsOnSize()) {
            findings.add(Finding.warning(SIZE_SUGGESTED, Text.of("scorecard.sizeSuggested", Text.of(scoring.size()))));
        }
        if (!card.leftOut().isEmpty()) {
            Text ratios = Text.joined(
                    card.leftOut().stream().map(mark -> Text.of(mark.ratio())).toList());
            findings.add(Finding.note(
                    "RATIOS_LEFT_OUT",
                    Text.of(
                            card.entry().benchmark().goals() ? "scorecard.goalsLeftOut" : "scorecard.leftOut",
                            ratios)));
        }
        return findings;
    }

    /** The verdict, which a loss or negative equity outweighs however many points the other ratios earn. */
    public static Text verdict(Scorecard card, FiscalYear year) {
        if (year.total(Side.EQUITY).signum() < 0) {
            return Text.sentences(Text.of("scorecard.insolvent"), card.verdict());
        }
        return year.total(Category.NET_PROFIT).signum() < 0
                ? Text.sentences(card.verdict(), Text.of("scorecard.despiteLoss"))
                : card.verdict();
    }
}
