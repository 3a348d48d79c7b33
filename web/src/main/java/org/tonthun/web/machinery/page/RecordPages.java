package org.tonthun.web.machinery.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.Stamp;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;

/** The pages that every kept record shares: its history, and the questions before it is restored or deleted. */
public final class RecordPages {
    /** The file's address is that of the upload which made this version. */
    public record Version<T>(
            Stamp stamp, T content, @Nullable String fileUrl) {}

    public interface Comparer<T> {
        List<Difference> between(@Nullable T before, T after);
    }

    public record ShownVersion(
            Stamp stamp,
            List<Difference> differences,
            boolean restorable,
            @Nullable String fileUrl) {}

    /** Any two versions. The differences are null until two are chosen. */
    public record Comparison(
            Form form, List<Choice> versions, @Nullable List<Difference> differences) {}

    /**
     * What restoring a version would do.
     *
     * @param kept hand work of later versions, which stays unless the user asks for the version exactly
     */
    public record Restoring(int number, int latest, List<Difference> changes, List<Difference> kept) {}

    @CheckedTemplate(basePath = "page")
    static class Templates {
        static native TemplateInstance history(
                Text name, List<ShownVersion> versions, Comparison comparison, String back);

        static native TemplateInstance restore(Text name, Restoring restoring, String back);

        static native TemplateInstance delete(Text name, int version, String back);
    }

    private RecordPages() {}

    /** Takes the versions oldest first. Restoring one is asked and posted at this page's address plus its number. */
    public static <T> Response history(
            Text name, List<Version<T>> versions, Comparer<T> comparer, boolean mayRestore, String back) {
        T current = versions.get(versions.size() - 1).content;
        List<ShownVersion> latestFirst = new ArrayList<>();
        T before = null;
        for (Version<T> version : versions) {
            boolean restorable = mayRestore && !version.content.equals(current) && !version.content.equals(before);
            latestFirst.add(
                    0,
                    new ShownVersion(
                            version.stamp, comparer.between(before, version.content), restorable, version.fileUrl));
            before = version.content;
        }
        return Pages.show(Templates.history(name, latestFirst, comparison(versions, comparer), back));
    }

    /** The answer is posted to the same address. */
    public static Response askToRestore(Text name, Restoring restoring, String back) {
        return Pages.show(Templates.restore(name, restoring, back));
    }

    /** The answer is posted to the same address. */
    public static Response askToDelete(Text name, int version, String back) {
        return Pages.show(Templates.delete(name, version, back));
    }

    private static <T> Comparison comparison(List<Version<T>> versions, Comparer<T> comparer) {
        Form form = Templating.visitor().form("compare");
        Function<String, Optional<T>> chosen = field -> versions.stream()
                .filter(version -> form.value(field).equals("" + version.stamp.version()))
                .findFirst()
                .map(Version::content);
        List<Difference> differences = chosen.apply("from")
                .flatMap(from -> chosen.apply("to").map(to -> comparer.between(from, to)))
                .orElse(null);
        if (differences == null) {
            form.set("from", versions.get(0).stamp.version())
                    .set("to", versions.get(versions.size() - 1).stamp.version());
        }
        return new Comparison(
                form,
                versions.stream()
                        .map(version -> new Choice(
                                "" + version.stamp.version(),
                                Text.of(
                                        "label.partOf",
                                        Text.of("history.version", Text.count(version.stamp.version())),
                                        Text.of(version.stamp.change()))))
                        .toList(),
                differences);
    }
}
