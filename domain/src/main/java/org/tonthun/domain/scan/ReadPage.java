package org.tonthun.domain.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.reading.PageKind;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.StatementReader;

/**
 * What was read on one page.
 *
 * @param number from 1
 * @param recognised whether by OCR, rather than from a PDF's own text
 */
public record ReadPage(int number, List<Piece> pieces, boolean recognised) {

    private static final int TITLE_ROWS = 6;
    private static final int LONGEST_TITLE = 90;

    /** What its titles announce. */
    public PageKind kind() {
        return titles().map(StatementReader::announces)
                .filter(kind -> kind != PageKind.UNTITLED)
                .findFirst()
                .orElse(PageKind.UNTITLED);
    }

    /** The rows at its top. A sentence that only mentions a statement is too long to count. */
    public Stream<String> titles() {
        return Piece.inRows(pieces).stream()
                .limit(TITLE_ROWS)
                .takeWhile(row -> row.stream().noneMatch(Piece::isMoney))
                .map(row -> row.stream().map(Piece::text).collect(Collectors.joining(" ")))
                .filter(text -> text.length() <= LONGEST_TITLE)
                .map(text -> recognised ? StatementReader.respelt(text) : text);
    }

    public boolean hasAmounts() {
        return pieces.stream().filter(Piece::isMoney).count() > 2;
    }

    /** Whether it holds the last total of a balance sheet, or an income statement's closing profit. */
    public boolean closesAStatement(PageKind kind) {
        return pieces.stream()
                .filter(piece -> !piece.number())
                .anyMatch(piece -> StatementReader.closes(
                        recognised ? StatementReader.respelt(piece.text()) : piece.text(), kind));
    }

    /** The pages one below the other, as one sheet. */
    public static Scan joined(List<ReadPage> pages) {
        TitleYears years = new TitleYears(pages);
        List<Scan.Spot> spots = new ArrayList<>();
        for (ReadPage page : pages) {
            spots.addAll(new PageCells(years.settled(page))
                    .spots(spots.isEmpty() ? 1 : spots.get(spots.size() - 1).row() + 1));
        }
        return new Scan(spots, years.doubts());
    }
}
