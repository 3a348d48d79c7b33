package org.tonthun.domain.scan.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.PageKind;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.reading.budget.BudgetSigns;
import org.tonthun.domain.reading.internal.PageContents;
import org.tonthun.domain.scan.Piece;
import org.tonthun.domain.scan.ReadPage;

/** Tells what a page is by what it holds. */
public final class UntitledPages {
    private UntitledPages() {}

    public static PageContents contentsOf(ReadPage page) {
        return PageContents.of(
                page.pieces().stream()
                        .filter(piece -> !piece.number())
                        .map(piece -> textOf(page, piece))
                        .toList(),
                page.kind() == PageKind.OTHER || page.titles().anyMatch(BudgetSigns::announces));
    }

    /** Gives a title to each page that starts a statement and has none that could be read, as the tables are told apart by their titles. */
    public static List<ReadPage> titled(List<ReadPage> pages) {
        List<ReadPage> titled = new ArrayList<>();
        PageKind open = PageKind.UNTITLED;
        for (ReadPage page : pages) {
            PageKind held = page.kind().isStatement() || open == PageKind.TRIAL_BALANCE
                    ? PageKind.UNTITLED
                    : contentsOf(page).kind();
            boolean untitled = held.isStatement() && (held != open || page.kind() == PageKind.OTHER);
            titled.add(untitled ? withTitle(page, held) : page);
            open = untitled ? held : page.kind().isStatement() ? page.kind() : open;
        }
        return titled;
    }

    private static ReadPage withTitle(ReadPage page, PageKind kind) {
        Box all = page.pieces().stream().map(Piece::box).reduce(Box::with).orElseThrow();
        Piece title = Piece.words(
                new Box(all.left(), all.top() - 200, all.left() + 200, all.top() - 175),
                kind == PageKind.BALANCE_SHEET ? "งบฐานะการเงิน" : "งบกำไรขาดทุน");
        return new ReadPage(
                page.number(),
                Stream.concat(
                                Stream.of(title),
                                page.pieces().stream()
                                        .filter(piece ->
                                                StatementReader.announces(textOf(page, piece)) != PageKind.OTHER))
                        .toList(),
                page.recognised());
    }

    private static String textOf(ReadPage page, Piece piece) {
        return page.recognised() ? StatementReader.respelt(piece.text()) : piece.text();
    }
}
