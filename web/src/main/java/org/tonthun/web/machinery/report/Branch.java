package org.tonthun.web.machinery.report;

import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Figure;

/** A figure and what it is made from, a few steps down, for drawing as a tree. The formula is in words. */
public record Branch(ReportView.Shown figure, String formula, List<Branch> parts) {

    static Branch of(Figure figure, String address, int depth, ReportView view) {
        List<Figure> parts = depth == 0 ? List.of() : Formula.partsOf(figure);
        return new Branch(
                view.show(figure, address),
                parts.size() == 2 || parts.size() == 3 ? Formula.inWords(figure, view.language()) : "",
                IntStream.range(0, parts.size())
                        .mapToObj(index -> of(parts.get(index), address + "/" + index, depth - 1, view))
                        .toList());
    }
}
