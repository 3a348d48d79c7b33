package org.tonthun.web.features.project;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.report.OpenBooks;

/** The rates that a study can take over: each worksheet's hurdle rate, and a cooperative's own realised WACC. */
@ApplicationScoped
class DiscountRates {
    private final Documents documents;
    private final OpenBooks books;

    DiscountRates(Documents documents, OpenBooks books) {
        this.documents = documents;
        this.books = books;
    }

    List<Choice> of(Workspace space) {
        List<Choice> rates = new ArrayList<>();
        documents
                .kept(Kinds.CAPITAL.of(space.id()))
                .forEach(sheet -> offer(
                        rates,
                        Text.literal(sheet.name()),
                        sheet.content().report().figure("hurdleRate")));
        if (space.hasYears()) {
            Figure wacc = Realised.of(books.of(space, 1).history(), null).wacc();
            offer(rates, Text.of("study.ownWacc", Text.year(space.year())), wacc);
        }
        return rates;
    }

    private static void offer(List<Choice> rates, Text name, Figure rate) {
        BigDecimal value = rate.value();
        if (value != null) {
            rates.add(new Choice(
                    value.setScale(4, RoundingMode.HALF_UP).toPlainString(),
                    Text.of("label.partOf", name, rate.text())));
        }
    }
}
