package org.tonthun.web.features.meeting;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.meeting.internal.AgendaItem;
import org.tonthun.domain.meeting.internal.InvestmentPaper;
import org.tonthun.domain.meeting.internal.Meeting;
import org.tonthun.domain.meeting.internal.Paper;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.export.Letterhead;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.form.StaleForm;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** The general meeting's papers, an item at a time. Everyone reads them; a manager adds to them, and records what was resolved. */
@Page
@Path("/organisations/{id}/years/{year}/general-meeting")
public class MeetingPage extends SoleDocumentRoutes<Meeting> {
    private static final String FORM = "meeting";

    private final MeetingPapers papers;
    private final ReportPages pages;

    /** What a manager types on an item's page. */
    private record Typed(@Nullable String words, @Nullable BigDecimal ceiling, List<Meeting.Investment> investments) {}

    /** The resolutions as the record's form showed them, so that none is passed unseen. */
    public record ShownResolutions(List<Meeting.Passed> resolutions) {}

    /** A resolution as the record's form shows it. Its tick is the field named after its item. */
    public record Motion(AgendaItem item, Text title, List<Text> resolution, Text facts, boolean passed) {}

    @CheckedTemplate(basePath = "meeting")
    static class Templates {
        static native TemplateInstance item(
                @Nullable ReportView view,
                Workspace space,
                Form form,
                AgendaItem item,
                List<Frame.Link> agenda,
                List<Category> kinds);

        static native TemplateInstance minutes(
                Workspace space, Form form, List<Motion> motions, List<Frame.Link> agenda, boolean needsReopening);
    }

    MeetingPage(MeetingPapers papers, ReportPages pages) {
        this.papers = papers;
        this.pages = pages;
    }

    @Override
    protected Sole<Meeting> soleIn(Workspace space) {
        return new Sole<>(
                MeetingPapers.shelf(space), "", MeetingPapers.title(space), FORM, Section.GENERAL_MEETING.url(space));
    }

    @Override
    protected Permission toChange() {
        return Permission.APPROVE;
    }

    /** The meeting comes after the year is approved, and looks ahead. */
    @Override
    protected Workspace enter(long organisation, Permission permission) {
        Workspace space =
                access.enter(organisation, inAddress("year"), permission).today();
        if (space.inMonth()) {
            throw Refusal.notFound();
        }
        return space;
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = enter(id, Permission.READ);
        AgendaItem item = item();
        Meeting meeting = papers.meeting(space);
        Form form = Form.empty(FORM)
                .set("version", versionOf(space))
                .set("words", meeting.remarkOn(item).orElse(null))
                .set("ceiling", meeting.ceiling());
        InvestmentPaper.KINDS.forEach(kind -> form.set(
                form.addRow("investments"),
                meeting.investments().stream()
                        .filter(each -> each.kind() == kind)
                        .findFirst()
                        .orElse(new Meeting.Investment(kind, null))));
        return pages.show(report(space, item, meeting), view -> page(view, space, form, item));
    }

    @POST
    public Response change(@RestPath long id) {
        Workspace space = enter(id, Permission.APPROVE);
        AgendaItem item = item();
        Form form = visitor.form(FORM);
        Supplier<Meeting> typed = () -> withTyped(papers.meeting(space), item, form.bind(Typed.class));
        return pages.edit(form, () -> report(space, item, typed.get()), view -> page(view, space, form, item), () -> {
            documents.saveOnly(MeetingPapers.shelf(space), typed.get(), visitor.seenVersion(), visitor.username());
            return Pages.redirect(urlOf(space, item), "done.saved");
        });
    }

    @GET
    @Path("papers")
    public Response download(@RestPath long id) {
        Workspace space = enter(id, Permission.READ);
        return Format.ofDocument(visitor.parameter("format"))
                .document(MeetingPapers.title(space), papers.all(space), true, Letterhead.of(visitor));
    }

    @GET
    @Path("minutes")
    public Response minutes(@RestPath long id) {
        Workspace space = enter(id, Permission.READ);
        Meeting meeting = papers.meeting(space);
        List<Paper> all = all(space, meeting);
        Form form = StaleForm.noting(
                shown(all),
                Form.empty(FORM)
                        .set("version", versionOf(space))
                        .set(
                                "heldOn",
                                meeting.minutes() == null
                                        ? null
                                        : meeting.minutes().heldOn()));
        all.forEach(paper -> form.set(
                paper.item().name(),
                meeting.minutes() == null || meeting.passed(paper.item()).isPresent()));
        return Pages.show(minutes(space, form, all, meeting));
    }

    @POST
    @Path("minutes")
    public Response record(@RestPath long id) {
        Workspace space = enter(id, Permission.APPROVE);
        Form form = visitor.form(FORM);
        Meeting meeting = papers.meeting(space);
        List<Paper> all = all(space, meeting);
        return Pages.submit(
                form,
                () -> {
                    Meeting.Minutes held = form.bind(Meeting.Minutes.class);
                    StaleForm.requireCurrent(shown(all), form);
                    papers.record(
                            space,
                            held,
                            all.stream()
                                    .filter(paper -> form.checked(paper.item().name())
                                            && !paper.resolution().isEmpty())
                                    .toList(),
                            visitor.seenVersion());
                    return Pages.redirect(visitor.path(), "done.recorded");
                },
                () -> minutes(space, form, all, meeting));
    }

    private static Meeting withTyped(Meeting stored, AgendaItem item, Typed typed) {
        return new Meeting(
                        stored.remarks(),
                        item == AgendaItem.CEILING ? typed.ceiling : stored.ceiling(),
                        item == AgendaItem.INVESTMENTS ? typed.investments : stored.investments(),
                        stored.minutes())
                .remarking(item, typed.words);
    }

    private AgendaItem item() {
        return Stream.of(AgendaItem.values())
                .filter(item -> item.name().equals(visitor.parameter("item")))
                .findFirst()
                .orElse(AgendaItem.RESULTS);
    }

    private int versionOf(Workspace space) {
        return papers.saved(space).map(found -> found.stamp().version()).orElse(0);
    }

    private Report report(Workspace space, AgendaItem item, Meeting meeting) {
        return papers.paper(space, item, meeting).report(meeting, space.year());
    }

    private List<Paper> all(Workspace space, Meeting meeting) {
        return Stream.of(AgendaItem.values())
                .map(item -> papers.paper(space, item, meeting))
                .toList();
    }

    private static ShownResolutions shown(List<Paper> all) {
        return new ShownResolutions(all.stream().map(Paper::asPassed).toList());
    }

    private static String urlOf(Workspace space, AgendaItem item) {
        return Section.GENERAL_MEETING.url(space) + "?item=" + item;
    }

    /** With no item, the record is the page in hand. */
    private static List<Frame.Link> agenda(Workspace space, @Nullable AgendaItem current) {
        return Stream.concat(
                        Stream.of(AgendaItem.values())
                                .map(item -> new Frame.Link(Text.of(item), urlOf(space, item), item == current)),
                        Stream.of(new Frame.Link(
                                Text.of("meeting.minutes"),
                                Section.GENERAL_MEETING.url(space) + "/minutes",
                                current == null)))
                .toList();
    }

    private static TemplateInstance page(@Nullable ReportView view, Workspace space, Form form, AgendaItem item) {
        return Templates.item(view, space, form, item, agenda(space, item), InvestmentPaper.KINDS);
    }

    private TemplateInstance minutes(Workspace space, Form form, List<Paper> all, Meeting meeting) {
        return Templates.minutes(
                space,
                form,
                all.stream()
                        .map(paper -> new Motion(
                                paper.item(),
                                Text.of(paper.item()),
                                paper.resolution(),
                                paper.facts().answer(),
                                meeting.passed(paper.item()).isPresent()))
                        .toList(),
                agenda(space, null),
                papers.needsReopening(space));
    }
}
