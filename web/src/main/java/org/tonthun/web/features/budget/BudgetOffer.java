package org.tonthun.web.features.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.upload.FileHandler;
import org.tonthun.web.features.upload.Interpretation;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.FieldDifferences;
import org.tonthun.web.machinery.form.Form;

/** A budget that was read, beside the stored one that it would replace. */
public final class BudgetOffer implements FileHandler.Offer {
    private final Interpretation read;
    private final List<Finding> doubts;
    private final @Nullable Document<Budget> stored;
    private final List<Budget.Item> lines;
    private final Saving saving;

    interface Saving {
        String save(List<Budget.Item> lines, int seenVersion, String by);
    }

    @CheckedTemplate(basePath = "budget")
    static class Templates {
        static native TemplateInstance offer(BudgetOffer offer, Form form, @Nullable Integer year);
    }

    BudgetOffer(Interpretation read, List<Finding> doubts, @Nullable Document<Budget> stored, Saving saving) {
        this.read = read;
        this.doubts = doubts;
        this.stored = stored;
        this.saving = saving;
        lines = read.budget().stream().map(this::withHandWork).toList();
    }

    /** A typed phasing and what a capital item has spent stay, since few files hold them. */
    private Budget.Item withHandWork(Budget.Item line) {
        return Stream.ofNullable(stored)
                .flatMap(was -> was.content().lines().stream())
                .filter(was -> was.side() == line.side() && was.name().equals(line.name()))
                .findFirst()
                .map(was -> new Budget.Item(
                        line.name(),
                        line.side(),
                        line.budget(),
                        line.phasing().isEmpty() ? was.phasing() : line.phasing(),
                        line.capital(),
                        line.capital() ? was.spent() : null))
                .orElse(line);
    }

    public BigDecimal income() {
        return sum(line -> line.side() == Side.INCOME);
    }

    public BigDecimal expense() {
        return sum(line -> line.side() == Side.EXPENSE && !line.capital());
    }

    public BigDecimal profit() {
        return income().subtract(expense());
    }

    public BigDecimal capital() {
        return sum(Budget.Item::capital);
    }

    public boolean replaces() {
        return stored != null;
    }

    public List<Difference> differences() {
        return stored == null
                ? List.of()
                : FieldDifferences.between(
                        BudgetRecordPage.valuesOf(stored.content().lines()), BudgetRecordPage.valuesOf(lines));
    }

    @Override
    public List<Finding> findings() {
        return read.findingsWith(doubts).stream()
                .filter(finding -> !finding.code().equals("YEAR_MISSING"))
                .toList();
    }

    @Override
    public boolean asks() {
        return read.year() == null && !read.reading().tables().isEmpty();
    }

    @Override
    public List<Choice.Group> categories() {
        return List.of(new Choice.Group(
                Text.of(UploadKind.BUDGET),
                List.of(
                        new Choice(Category.OTHER_INCOME.name(), Text.of(Side.INCOME)),
                        new Choice(Category.OPERATING_EXPENSE.name(), Text.of(Side.EXPENSE)),
                        new Choice(Category.FIXED_ASSET.name(), Text.of("budgetForm.capital")))));
    }

    @Override
    public void fill(Form form, @Nullable Form typed) {
        form.set("year", read.year())
                .set("yearShown", read.year())
                .set("version", stored == null ? 0 : stored.stamp().version());
    }

    @Override
    public TemplateInstance panel(Form form) {
        return Templates.offer(this, form, read.year());
    }

    /** A form that was drawn for another year has seen no version of this one's. */
    @Override
    public String save(@Nullable Form typed, String by) {
        return saving.save(
                lines,
                typed != null && typed.value("yearShown").equals(String.valueOf(read.year()))
                        ? typed.bind("version", Integer.class)
                        : 0,
                by);
    }

    private BigDecimal sum(Predicate<Budget.Item> chosen) {
        return lines.stream().filter(chosen).map(Budget.Item::budget).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
