package org.tonthun.web.machinery.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.web.machinery.access.Open;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.language.Language;

@Page
@Path("/language/{tag}")
public class LanguagePage {
    private final Visitor visitor;

    LanguagePage(Visitor visitor) {
        this.visitor = visitor;
    }

    @GET
    @Open
    public Response choose(@RestPath String tag, @RestQuery @Nullable String back) {
        visitor.speak(Language.ofTag(tag).orElseThrow(Refusal::notFound));
        return Pages.redirect(Pages.local(back));
    }
}
