package org.tonthun.web.machinery.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.internal.LikelyOneOffs;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.form.Form;

/**
 * Asks which of a period's income and expense lines will not happen again.
 *
 * @param lines each goes with the form's row at the same index
 */
public record OneOffForm(Form form, List<Asked> lines) {
    public static final String NAME = "oneOffs";

    /** Besides those that are marked or proposed. The statements' editor has the rest. */
    private static final int MOST_OTHERS = 40;

    /** A proposed line is ticked, though nobody has decided on it yet. */
    public record Asked(int index, Line line, boolean proposed) {}

    private record Answer(int line, boolean oneOff) {}

    private record Answers(int version, List<Answer> lines) {}

    /** Only the lines that wait for a decision. */
    public static OneOffForm ofProposals(Books books, int version) {
        return of(books.year(), OneOffs.undecided(books).stream().limit(MOST_OTHERS), version);
    }

    /** The lines that are marked or proposed, then the largest of the others. */
    public static OneOffForm ofAll(FiscalYear year, int version) {
        Books books = Books.of(year);
        Stream<Integer> largest =
                books
                        .indexes(line -> !line.category().side().isOnBalanceSheet()
                                && line.amount().signum() != 0)
                        .stream()
                        .sorted(Comparator.comparing((Integer line) ->
                                        year.lines().get(line).amount().abs())
                                .reversed())
                        .limit(MOST_OTHERS)
                        .sorted();
        return of(
                year,
                Stream.of(
                                OneOffs.lines(books).stream().limit(MOST_OTHERS),
                                OneOffs.undecided(books).stream().limit(MOST_OTHERS),
                                largest)
                        .flatMap(lines -> lines)
                        .distinct(),
                version);
    }

    private static OneOffForm of(FiscalYear year, Stream<Integer> indexes, int version) {
        Set<Integer> likely = Set.copyOf(LikelyOneOffs.in(year));
        List<Asked> asked = indexes.map(index -> new Asked(index, year.lines().get(index), likely.contains(index)))
                .toList();
        return new OneOffForm(
                Form.of(
                        NAME,
                        new Answers(
                                version,
                                asked.stream()
                                        .map(each ->
                                                new Answer(each.index, each.proposed || each.line.countsAsOneOff()))
                                        .toList())),
                asked);
    }

    /** A line that was neither marked nor proposed, and is still not ticked, stays undecided. */
    public static FiscalYear answered(FiscalYear year, Form form) {
        Set<Integer> likely = Set.copyOf(LikelyOneOffs.in(year));
        List<Line> lines = new ArrayList<>(year.lines());
        for (Answer answer : form.bind(Answers.class).lines) {
            if (answer.line < 0 || answer.line >= lines.size()) {
                throw InvalidInput.of("", Text.of("error.request"));
            }
            Line line = lines.get(answer.line);
            if (answer.oneOff || line.countsAsOneOff() || likely.contains(answer.line)) {
                lines.set(answer.line, line.withOneOff(answer.oneOff));
            }
        }
        return year.withLines(lines);
    }
}
