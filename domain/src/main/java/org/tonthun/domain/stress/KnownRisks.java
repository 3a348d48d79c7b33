package org.tonthun.domain.stress;

import java.util.List;
import java.util.Map;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/** What a plan's stress takes from the stress test, so that the two go by the same events and the same cash. */
public interface KnownRisks {
    /** What an event costs in its first year: principal, by the asset that carries it, and the rest. */
    record Event(Text name, Map<Category, Figure> writtenOff, Figure otherCosts) {}

    /**
     * A run on savings, in baht.
     *
     * @param left the lowest month-end after it, with all that could be sold but with no credit
     * @param notCounted deposits at cooperatives whose terms are not known
     * @param credit each unused line
     */
    record Run(Figure withdrawn, Figure left, Figure notCounted, List<Figure> credit) {}

    List<Event> events();

    /** When this percent of all savings at call leaves. */
    Run run(Figure percent);
}
