package org.tonthun.web.features.organisation;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.TemplateData;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.form.StaleForm;

/** An organisation as a form or the API describes it. Unless it says otherwise, it is a savings cooperative whose size is not chosen yet. */
@TemplateData(namespace = "OrganisationDetails")
public record OrganisationDetails(
        String name,
        @Nullable OrganisationKind kind,
        @Nullable SizeClass sizeClass,
        @Nullable Integer yearEnd) {
    public static final List<Choice> KINDS = Choice.of(OrganisationKind.values());
    public static final List<Choice> SIZES = Choice.of(SizeClass.values());

    public static final List<Choice> MONTHS = Choice.months();

    public OrganisationDetails {
        new Checks()
                .name("name", name)
                .between("yearEnd", yearEnd == null ? null : BigDecimal.valueOf(yearEnd), 1, CalendarMonth.A_YEAR)
                .done();
        name = name.strip();
    }

    private static OrganisationDetails of(Organisation organisation) {
        return new OrganisationDetails(
                organisation.name(), organisation.kind(), organisation.chosenSize(), organisation.yearEnd());
    }

    public static Form form(Organisation organisation) {
        return StaleForm.noting(of(organisation), Form.of("organisation", of(organisation)));
    }

    public OrganisationKind kindOrUsual() {
        return kind == null ? OrganisationKind.SAVINGS : kind;
    }

    public Organisation create(Organisations organisations, long creator) {
        return organisations.setYearEnd(
                organisations
                        .create(name, kindOrUsual(), sizeClass, false, creator)
                        .id(),
                yearEnd);
    }

    /** Throws {@link StaleForm} if they have changed since the form was drawn. */
    public static void save(Form form, Organisations organisations, long id) {
        OrganisationDetails typed = form.bind(OrganisationDetails.class);
        QuarkusTransaction.requiringNew().run(() -> {
            organisations.lock(id);
            StaleForm.requireCurrent(of(organisations.find(id).orElseThrow()), form);
            organisations.update(id, typed.name, typed.kindOrUsual(), typed.sizeClass);
            organisations.setYearEnd(id, typed.yearEnd);
        });
    }
}
