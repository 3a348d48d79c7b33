package org.tonthun.web.machinery.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.loans.internal.LoanQuality;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.export.Sources;
import org.tonthun.web.machinery.language.Digits;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Paged;

/**
 * One step of "how was this worked out". Its address is that of a figure on the page, then which part to open at each
 * step down: {@code spread.economic/1/0}.
 *
 * @param steps the figures opened on the way here
 * @param exact the unrounded value, where rounding hides digits
 * @param words the formula in words, and {@code numbers} with the values filled in; both empty for an input
 * @param source where an input was entered, or why a fixed value is what it is
 * @param amount the figure, if it is money
 */
public record Trace(
        List<ReportView.Shown> steps,
        ReportView.Shown figure,
        String exact,
        String words,
        String numbers,
        List<ReportView.Shown> parts,
        String source,
        @Nullable String sourceUrl,
        @Nullable Figure amount) {

    static Optional<Trace> follow(String address, ReportView view) {
        List<String> path = List.of(address.split("/", -1));
        Figure figure = view.at(path.get(0)).orElse(null);
        if (figure == null) {
            return Optional.empty();
        }
        String reached = path.get(0);
        List<ReportView.Shown> steps = new ArrayList<>();
        for (String step : path.subList(1, path.size())) {
            List<Figure> parts = Formula.partsOf(figure);
            if (!step.matches("\\d{1,6}") || Integer.parseInt(step) >= parts.size()) {
                return Optional.empty();
            }
            steps.add(view.show(figure, reached));
            figure = parts.get(Integer.parseInt(step));
            reached += "/" + step;
        }
        return Optional.of(of(figure, reached, steps, view));
    }

    private static Trace of(Figure figure, String address, List<ReportView.Shown> steps, ReportView view) {
        Language language = view.language();
        List<Figure> parts = Formula.partsOf(figure);
        boolean computed = !figure.operands().isEmpty();
        BigDecimal value = figure.value();
        Text source = sourceOf(figure);
        return new Trace(
                steps,
                view.show(figure, address),
                value == null || value.stripTrailingZeros().scale() <= 2 ? "" : Digits.upTo(value, 6),
                computed ? Formula.inWords(figure, language) : "",
                computed ? Formula.inNumbers(figure, language) : "",
                IntStream.range(0, parts.size())
                        .mapToObj(index -> view.show(parts.get(index), address + "/" + index))
                        .toList(),
                source == null ? "" : language.say(source),
                figure.origin() instanceof Origin.Entered entered ? urlOf(entered.source(), view) : null,
                figure.unit() == Unit.MONEY ? figure : null);
    }

    private static @Nullable Text sourceOf(Figure figure) {
        if (figure.origin() instanceof Origin.Fixed fixed) {
            return figure.isDefined() ? fixed.explanation() : null;
        }
        if (!(figure.origin() instanceof Origin.Entered entered)) {
            return figure.origin() instanceof Origin.Computed
                            && figure.operands().isEmpty()
                    ? Text.of("trace.noLines")
                    : null;
        }
        return Sources.describe(entered.source());
    }

    private static @Nullable String urlOf(Source source, ReportView view) {
        Workspace workspace = view.workspace();
        if (source instanceof Source.Field field && field.path().startsWith(LoanQuality.SOURCE)) {
            return workspace != null && workspace.mayEdit() && view.path().matches(".*/loans/[\\d-]+")
                    ? view.path() + "/contracts?of=" + field.path().substring(LoanQuality.SOURCE.length())
                    : null;
        }
        OptionalInt row = Sources.positionOf(source);
        if (row.isPresent() && workspace != null && workspace.inYear()) {
            return workspace.yearUrl() + "/positions?page=" + ((row.getAsInt() - 1) / Paged.SIZE + 1) + "#position-"
                    + row.getAsInt();
        }
        String anchor = source instanceof Source.StatementLine line
                ? "line-" + (line.index() + 1)
                : source instanceof Source.YearFact fact ? "fact-" + fact.fact().key() : null;
        return workspace != null && anchor != null && source instanceof Source.InStatements place
                ? workspace
                        .find(place.period())
                        .map(status -> workspace.urlOf(status.key()) + "/statements#" + anchor)
                        .orElse(null)
                : null;
    }
}
