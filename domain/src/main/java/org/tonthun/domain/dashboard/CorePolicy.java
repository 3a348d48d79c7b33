package org.tonthun.domain.dashboard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** One of an organisation's core policies, with the measures that carry it out. */
public record CorePolicy(String title, List<Measure> measures) {

    private static final int LONGEST = 1000;

    /** The figure ties it to the policy's target on that one of {@link Measures#keys()}. */
    public record Measure(String action, @Nullable String figure) {

        public Measure {
            new Checks()
                    .that(!action.isBlank(), "action", Text.of("problem.required"))
                    .length("action", action, LONGEST)
                    .that(figure == null || Measures.keys().contains(figure), "figure", Text.of("problem.required"))
                    .done();
        }
    }

    public CorePolicy {
        new Checks().name("title", title).atMost("measures", measures, 30).done();
        measures = List.copyOf(measures);
    }
}
