package org.tonthun.domain.check;

import java.util.List;
import org.tonthun.domain.text.Text;

/** Refuses an input, naming every field at fault. */
public final class InvalidInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InvalidInput(List<Problem> problems) {
        super(problems.toString());
        this.problems = List.copyOf(problems);
    }

    public static InvalidInput of(String field, Text message) {
        return new InvalidInput(List.of(new Problem(field, message)));
    }

    public List<Problem> problems() {
        return problems;
    }

    public InvalidInput under(String parent) {
        return new InvalidInput(
                problems.stream().map(problem -> problem.under(parent)).toList());
    }
}
