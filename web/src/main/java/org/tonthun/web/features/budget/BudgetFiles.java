package org.tonthun.web.features.budget;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.peers.Standing;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.budget.BudgetReading;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.upload.Belonging;
import org.tonthun.web.features.upload.FileHandler;
import org.tonthun.web.features.upload.FileSummary;
import org.tonthun.web.features.upload.Interpretation;
import org.tonthun.web.features.upload.SavedFiles;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.scan.DecodedFile;

/** Reads a budget's file, and offers it in place of the year's budget. */
@ApplicationScoped
class BudgetFiles implements FileHandler {
    private final Uploads uploads;
    private final Documents documents;
    private final Budgets budgets;
    private final Belonging belonging;
    private final SavedFiles saved;

    record TypedYear(@Nullable Integer year) {
        TypedYear {
            new Checks()
                    .that(year == null || Era.isPlausible(year), "year", Text.of("problem.year"))
                    .done();
        }
    }

    BudgetFiles(Uploads uploads, Documents documents, Budgets budgets, Belonging belonging, SavedFiles saved) {
        this.uploads = uploads;
        this.documents = documents;
        this.budgets = budgets;
        this.belonging = belonging;
        this.saved = saved;
    }

    @Override
    public UploadKind kind() {
        return UploadKind.BUDGET;
    }

    @Override
    public Object ground(Upload upload) {
        return "";
    }

    @Override
    public Interpretation read(Upload upload, DecodedFile file) {
        BudgetReading read = file.asBudget(upload.year(), upload.mends());
        return new Interpretation(
                upload.mends(), read.reading(), Issuer.of(file.grids()).orElse(null), read.year(), read.lines());
    }

    @Override
    public Standing judge(Workspace space, Upload upload, List<Upload> batch) {
        FileSummary summary = FileSummary.of(upload).orElseThrow();
        Integer year = summary.year();
        boolean taken = year != null
                && (stored(space, year).isPresent()
                        || batch.stream()
                                        .flatMap(file -> FileSummary.of(file).stream())
                                        .filter(other -> year.equals(other.year()))
                                        .count()
                                > 1);
        return new Standing(
                year == null ? Text.of(UploadKind.BUDGET) : Text.of("budget.ofYear", Text.year(year)),
                "",
                Text.of("budgetFile.lines", Text.count(summary.lines())),
                belonging
                        .doubt(space, upload, summary.issuer(), batch)
                        .map(Finding::message)
                        .or(() -> Optional.ofNullable(summary.doubt()))
                        .orElse(taken ? Text.of("budgetFile.taken") : null),
                false);
    }

    @Override
    public Offer offer(Workspace space, Upload upload, Interpretation read) {
        return new BudgetOffer(
                read,
                belonging
                        .doubt(
                                space,
                                upload,
                                read.issuer() == null ? null : read.issuer().name(),
                                List.of())
                        .stream()
                        .toList(),
                Optional.ofNullable(read.year())
                        .flatMap(year -> stored(space, year))
                        .orElse(null),
                (lines, seen, by) -> saved.keep(upload, read, () -> {
                    Shelf<Budget> shelf = Budgets.shelf(space.id(), requireNonNull(read.year()));
                    String next = budgets.save(space, shelf, lines, seen, by);
                    uploads.savedAsBudget(
                            upload.id(),
                            shelf.year(),
                            documents.only(shelf).orElseThrow().stamp().version());
                    return next;
                }));
    }

    @Override
    public Mends mend(Upload upload, Mends earlier, Form typed) {
        if (!typed.value("year").equals(typed.value("yearShown"))) {
            uploads.readAs(
                    upload.id(), UploadKind.BUDGET, typed.bind(TypedYear.class).year());
        }
        return earlier;
    }

    private Optional<Document<Budget>> stored(Workspace space, int year) {
        return documents.only(Kinds.BUDGET.of(space.id(), year));
    }
}
