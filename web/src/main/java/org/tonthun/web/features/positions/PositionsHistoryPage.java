package org.tonthun.web.features.positions;

import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.internal.Held;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.FieldDifferences;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;

/** Every version of a period's positions. */
@Page
@Path("/organisations/{id}/years/{year}/positions")
public class PositionsHistoryPage extends SoleDocumentRoutes<PositionList> {
    private final PositionBooks positions;

    PositionsHistoryPage(PositionBooks positions) {
        this.positions = positions;
    }

    @Override
    protected Sole<PositionList> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.POSITIONS.of(space.id(), space.key()),
                "",
                Text.of(Section.POSITIONS),
                PositionsPage.FORM,
                Section.POSITIONS.url(space));
    }

    @Override
    protected Workspace enter(long organisation, Permission permission) {
        return access.enter(organisation, inAddress("year"), permission);
    }

    @Override
    protected boolean mayChange(Workspace space) {
        return space.mayEditYear();
    }

    @Override
    protected Response restoring(Workspace space, Supplier<Response> restore) {
        return positions.changing(space, space.status(), visitor.username(), restore);
    }

    @Override
    protected List<Difference> differences(String formName, @Nullable PositionList before, PositionList after) {
        return between(before == null ? PositionList.NONE : before, after);
    }

    /** By name, since a position that is added would make every later row differ. */
    static List<Difference> between(PositionList before, PositionList after) {
        return FieldDifferences.between(valuesOf(before, after), valuesOf(after, before));
    }

    /** A position that the other list lacks is one line, and not one for each of its fields. */
    private static Map<Text, Text> valuesOf(PositionList list, PositionList other) {
        Map<Text, ListedPosition> others = byName(other);
        Map<Text, Text> values = new LinkedHashMap<>();
        byName(list).forEach((name, position) -> {
            if (!others.containsKey(name)) {
                values.put(name, Text.money(position.amount()));
            } else if (!position.equals(others.get(name))) {
                FieldDifferences.valuesOf(PositionsPage.FORM, position)
                        .forEach((field, value) -> values.put(Text.of("label.partOf", name, field), value));
            }
        });
        if (!list.days().isEmpty()) {
            values.put(Text.of("daily.title"), Text.count(list.days().size()));
        }
        return values;
    }

    private static Map<Text, ListedPosition> byName(PositionList list) {
        Map<Text, Integer> seen = new HashMap<>();
        Map<Text, ListedPosition> named = new LinkedHashMap<>();
        for (ListedPosition position : list.positions()) {
            Text name = Text.of("label.partOf", Text.of(position.category()), Held.nameOf(position));
            int count = seen.merge(name, 1, Integer::sum);
            named.put(count == 1 ? name : Text.of("label.partOf", name, Text.count(count)), position);
        }
        return named;
    }
}
