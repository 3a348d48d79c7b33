package org.tonthun.domain.loans.internal;

import java.util.List;
import org.tonthun.domain.text.Text;

/** A register can't be read until a question is answered, or at all. */
public final class UnclearRegister extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The layouts are those whose columns a user can name. */
    public record Question(Text reason, List<RegisterLayout> layouts) {}

    private final transient Question question;

    public UnclearRegister(Text reason, List<RegisterLayout> layouts) {
        super(null, null, false, false);
        question = new Question(reason, List.copyOf(layouts));
    }

    public Question question() {
        return question;
    }
}
