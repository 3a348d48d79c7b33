package org.tonthun.domain.figure;

import java.util.List;
import org.tonthun.domain.text.Text;

/** How a {@link Figure} came to be. */
public sealed interface Origin {

    record Entered(Source source) implements Origin {}

    record Computed(Operation operation, List<Figure> operands) implements Origin {
        public Computed {
            operands = List.copyOf(operands);
        }
    }

    /** A number that belongs to a formula, such as the 12 months of a year. */
    record Constant() implements Origin {}

    /** A value that no formula gives: a convention, or the outcome of a search or simulation. */
    record Fixed(Text explanation) implements Origin {}
}
