package org.tonthun.web.features.admin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tonthun.db.accounts.AccessEvent;
import org.tonthun.db.accounts.AccessEvent.Topic;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/admin/log")
public class AccessLogPage {

    private final Visitor visitor;
    private final Access access;
    private final AccessLog log;

    @CheckedTemplate(basePath = "admin")
    static class Templates {
        static native TemplateInstance log(Paged<AccessEvent> found, Topic topic, List<Frame.Link> topics);
    }

    AccessLogPage(Visitor visitor, Access access, AccessLog log) {
        this.visitor = visitor;
        this.access = access;
        this.log = log;
    }

    @GET
    public Response show() {
        access.administrator();
        Topic topic = visitor.form("log").choice("topic", Topic.EVERYTHING);
        String words = Paged.searchOf(visitor);
        return Pages.show(Templates.log(
                Paged.fetched(log.count(topic, words), visitor, first -> log.find(topic, words, first, Paged.SIZE)),
                topic,
                Frame.Link.among(List.of(Topic.values()), "topic", topic)));
    }
}
