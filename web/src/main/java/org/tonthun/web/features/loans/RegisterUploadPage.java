package org.tonthun.web.features.loans;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.db.uploads.RememberedLayouts;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.loans.internal.LoanBook;
import org.tonthun.domain.loans.internal.LoanStatus;
import org.tonthun.domain.loans.internal.RegisterColumn;
import org.tonthun.domain.loans.internal.RegisterLayout;
import org.tonthun.domain.loans.internal.UnclearRegister;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.limits.BodyLimit;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportView;

/** Takes a register, shows how far it has been read, asks what is unclear, and previews it. The file is not kept, so an answer needs it again. */
@Page
@Path("/organisations/{id}/loans/upload")
public class RegisterUploadPage {
    private static final String FORM = "register";

    private final Visitor visitor;
    private final Access access;
    private final LoanBookStore store;
    private final LoanBooks books;
    private final RegisterLoading loading;
    private final RememberedLayouts layouts;

    /** The reason is why the last file was not read, if it wasn't. */
    public record Asking(
            @Nullable Text reason,
            List<RegisterLayout> layouts,
            List<String> statuses,
            List<Choice> roles,
            List<Choice> meanings) {}

    @CheckedTemplate(basePath = "loans")
    static class Templates {
        static native TemplateInstance upload(
                Workspace space, Form form, Asking asking, @Nullable ReportView preview, boolean replaces, long book);

        static native TemplateInstance progress(int rows);
    }

    RegisterUploadPage(
            Visitor visitor,
            Access access,
            LoanBookStore store,
            LoanBooks books,
            RegisterLoading loading,
            RememberedLayouts layouts) {
        this.visitor = visitor;
        this.access = access;
        this.store = store;
        this.books = books;
        this.loading = loading;
        this.layouts = layouts;
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        LoanBookStore.Pending pending = store.pending(id).orElse(null);
        if (pending != null && pending.state() == LoanBookStore.State.LOADING && !pending.silent()) {
            return Pages.show(Templates.progress(pending.rowsRead()));
        }
        if (visitor.wantsFragment() && visitor.parameter("figure") == null) {
            return Pages.redirect(space.url() + "/loans/upload");
        }
        Asking asking = asking(pending);
        Form form = Form.empty(FORM).set("month", pending == null ? null : pending.month());
        asking.layouts.forEach(layout -> {
            String list = form.addRow("lists");
            layout.columns()
                    .forEach(column -> form.set(
                            form.addRow(list + ".columns") + ".role",
                            column.role() == RegisterColumn.ASK ? null : column.role()));
        });
        return page(space, form, pending);
    }

    @POST
    @TakesLargeFiles(BodyLimit.REGISTER)
    public Response send(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form(FORM);
        LoanBookStore.Pending pending = store.pending(id).orElse(null);
        if (form.checked("discard")) {
            store.discard(id);
            return Pages.redirect(Section.LOANS.url(space));
        }
        try {
            if (!form.isBlank("confirm")) {
                Effort.unwatch();
                return Pages.redirect(
                        LoansPage.url(space, books.keep(space, form.bind("confirm", Long.class), visitor.username())),
                        "done.saved");
            }
            CalendarMonth month = form.isBlank("month")
                    ? null
                    : Days.month(form.value("month"))
                            .orElseThrow(() -> InvalidInput.of("month", Text.of("problem.limitMonth")));
            new Checks()
                    .that(!visitor.files("file").isEmpty(), "file", Text.of("register.chooseFile"))
                    .done();
            remember(id, asking(pending), form);
            return Pages.redirect(loading.start(
                    space,
                    month,
                    visitor.files("file").stream()
                            .map(Visitor.SentFile::location)
                            .toList(),
                    visitor.username()));
        } catch (InvalidInput refusal) {
            return page(space, form.reject(refusal), pending);
        }
    }

    /** Only what was changed or asked, so that the rest goes on following the reader. */
    private void remember(long organisation, Asking asking, Form form) {
        Map<String, RegisterLayout.Answers> known =
                layouts.of(organisation, UploadKind.LOANS, RegisterLayout.Answers.class);
        for (int list = 0; list < asking.layouts.size(); list++) {
            RegisterLayout layout = asking.layouts.get(list);
            RegisterLayout.Answers before =
                    known.getOrDefault(layout.key(), new RegisterLayout.Answers(new TreeMap<>(), new TreeMap<>()));
            RegisterLayout.Answers after =
                    new RegisterLayout.Answers(new TreeMap<>(before.roles()), new TreeMap<>(before.statuses()));
            for (int at = 0; at < layout.columns().size(); at++) {
                String path = "lists[" + list + "].columns[" + at + "].role";
                if (!form.isBlank(path)
                        && form.bind(path, RegisterColumn.class)
                                != layout.columns().get(at).role()) {
                    after.roles().put(layout.columns().get(at).index(), form.bind(path, RegisterColumn.class));
                }
            }
            for (int at = 0; at < asking.statuses.size(); at++) {
                if (!form.isBlank("statuses[" + at + "].meaning")) {
                    after.statuses()
                            .put(asking.statuses.get(at), form.bind("statuses[" + at + "].meaning", LoanStatus.class));
                }
            }
            if (!after.equals(before)) {
                layouts.put(organisation, UploadKind.LOANS, layout.key(), after);
            }
        }
    }

    private static Asking asking(LoanBookStore.@Nullable Pending pending) {
        List<Choice> roles = Choice.of(Stream.of(RegisterColumn.values())
                .filter(role -> role != RegisterColumn.ASK)
                .toArray(RegisterColumn[]::new));
        List<Choice> meanings = Choice.of(LoanStatus.values());
        if (pending != null && pending.read() != null) {
            return new Asking(
                    null,
                    pending.read().facts().layouts(),
                    pending.read().facts().statuses(),
                    roles,
                    meanings);
        }
        UnclearRegister.Question question = pending == null
                ? null
                : Objects.requireNonNullElse(
                        pending.question(), new UnclearRegister.Question(Text.of("register.interrupted"), List.of()));
        return new Asking(
                question == null ? null : question.reason(),
                question == null ? List.of() : question.layouts(),
                List.of(),
                roles,
                meanings);
    }

    private Response page(Workspace space, Form form, LoanBookStore.@Nullable Pending pending) {
        LoanBook read = pending == null || pending.read() == null
                ? null
                : pending.read().book();
        return Pages.show(
                form,
                Templates.upload(
                        space,
                        form,
                        asking(pending),
                        read == null ? null : ReportView.of(books.report(space, read), visitor),
                        read != null && books.months(space.id()).contains(read.month()),
                        pending == null ? 0 : pending.id()));
    }
}
