package org.tonthun.web.organisation;

import io.quarkus.qute.TemplateData;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.web.form.Choice;
import org.tonthun.web.form.Form;

/** An organisation as a form or the API describes it. Unless it says otherwise, it is a savings cooperative whose size is not chosen yet. */
@TemplateData(namespace = "OrganisationDetails")
public record OrganisationDetails(
        String name,
        @Nullable OrganisationKind kind,
        @Nullable SizeClass sizeClass) {
    public static final List<Choice> KINDS = Choice.of(OrganisationKind.values());
    public static final List<Choice> SIZES = Choice.of(SizeClass.values());

    public OrganisationDetails {
        new Checks().name("name", name).done();
        name = name.strip();
    }

    public static Form form(Organisation organisation) {
        return Form.of(
                "organisation",
                new OrganisationDetails(organisation.name(), organisation.kind(), organisation.chosenSize()));
    }

    public OrganisationKind kindOrUsual() {
        return kind == null ? OrganisationKind.SAVINGS : kind;
    }
}
