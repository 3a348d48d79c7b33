package org.tonthun.web.machinery.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Digits;
import org.tonthun.web.machinery.language.Messages;

/**
 * What a form shows: the text in each field, exactly as typed, and the problems with it. A field's label is the message
 * {@code FORM.leaf}, a fact's own, or else {@code field.leaf}, where the leaf is the last name in its path; its hint adds {@code .hint}.
 */
public final class Form {
    private static final Pattern ROW = Pattern.compile("(.*)\\[(\\d{1,5})]([^\\[]*)");

    /** A row's number or, for a field that is in no list, one after an underscore. */
    private static final Pattern NUMBERING = Pattern.compile("\\[.*|_\\d+$");

    private final String name;
    private final FieldTree fields;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Finding> remarks = new ArrayList<>();

    private Form(String name, ObjectNode values) {
        this.name = name;
        this.fields = new FieldTree(values);
    }

    public static Form empty(String name) {
        return new Form(name, JsonNodeFactory.instance.objectNode());
    }

    public static Form of(String name, Record values) {
        return new Form(name, StoredJson.tree(values));
    }

    public static Form of(String name, Map<String, String> submitted) {
        Form form = empty(name);
        submitted.forEach(form::set);
        return form;
    }

    String name() {
        return name;
    }

    /** Throws {@link InvalidInput} with every field at fault. */
    public <R> R bind(Class<R> type) {
        return bindWithout(List.of(), type);
    }

    /** Passes over the given rows, while problems with the others keep the numbers that the user sees. */
    public <R> R bindWithout(List<String> unusedRows, Class<R> type) {
        return Binder.fromForm(fields.get(""), type, Set.copyOf(unusedRows));
    }

    /** Passes over the rows of these lists that were left blank. */
    public <R> R bindFilled(Class<R> type, String... lists) {
        return bindWithout(
                Stream.of(lists)
                        .flatMap(list -> rows(list).stream())
                        .filter(this::isBlank)
                        .toList(),
                type);
    }

    public <R> R bind(String path, Class<R> type) {
        try {
            return Binder.fromForm(fields.get(path), type, Set.of());
        } catch (InvalidInput refusal) {
            throw refusal.under(path);
        }
    }

    public String value(String path) {
        return text(fields.get(path));
    }

    /** A list of numbers is typed in one field. */
    private static String text(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream().map(Form::text).collect(Collectors.joining("; "));
        }
        if (node.isBigDecimal()) {
            return Digits.grouped(node.decimalValue());
        }
        return node.isValueNode() && !node.isNull() ? node.asText() : "";
    }

    /** The constant that a select shows, which until it is posted is its first. */
    public <E extends Enum<E>> E choice(String path, E first) {
        E chosen = EnumSet.allOf(first.getDeclaringClass()).stream()
                .filter(each -> each.name().equals(value(path)))
                .findFirst()
                .orElse(first);
        set(path, chosen.name());
        return chosen;
    }

    /** The path of every field under these, for carrying them through a form that doesn't show them. */
    public List<String> paths(String first, String second) {
        return Stream.concat(fields.leaves(first), fields.leaves(second)).toList();
    }

    /** Drops the fields of a row that its present choice has no use for. */
    public void keepOnly(String row, List<String> names) {
        if (fields.get(row) instanceof ObjectNode object) {
            object.retain(names);
        }
    }

    public void requireFilled(String path) {
        new Checks().that(!isBlank(path), path, Text.of("problem.required")).done();
    }

    public boolean checked(String path) {
        return fields.get(path).asBoolean();
    }

    public boolean isBlank(String path) {
        return Scalars.TYPED.isAbsent(fields.get(path));
    }

    public Form set(String path, @Nullable Object value) {
        fields.set(
                path,
                value instanceof Record record
                        ? StoredJson.tree(record)
                        : value instanceof BigDecimal number
                                ? new DecimalNode(number)
                                : TextNode.valueOf(value == null ? "" : value.toString()));
        return this;
    }

    /** The paths of a list's rows: {@code lines[0]}, {@code lines[1]}… */
    public List<String> rows(String path) {
        JsonNode list = fields.get(path);
        return IntStream.range(0, list.isArray() ? list.size() : 0)
                .mapToObj(index -> path + "[" + index + "]")
                .toList();
    }

    /** Adds a blank row at the end and returns its path. */
    public String addRow(String path) {
        ArrayNode list = fields.list(path);
        list.addObject();
        return path + "[" + (list.size() - 1) + "]";
    }

    public void clearRows(String path) {
        fields.list(path).removeAll();
    }

    public void removeRow(String rowPath) {
        Matcher row = ROW.matcher(rowPath);
        if (row.matches()) {
            fields.list(row.group(1)).remove(Integer.parseInt(row.group(2)));
        }
    }

    public record Option(String value, Text label, boolean selected) {}

    /** Decided here, since a template's loop is slow to reach a name outside it. */
    public List<Option> options(String path, List<Choice> choices) {
        String value = value(path);
        return choices.stream()
                .map(choice -> new Option(
                        choice.value(), choice.label(), choice.value().equals(value)))
                .toList();
    }

    /** Whether a select must add an option to keep its value, such as a line that the year no longer has. */
    public boolean isStray(String path, List<Choice> choices, List<Choice.Group> groups) {
        String value = value(path);
        return !value.isEmpty()
                && Stream.concat(choices.stream(), groups.stream().flatMap(group -> group.choices().stream()))
                        .noneMatch(choice -> choice.value().equals(value));
    }

    /** Carries out a pressed {@code add} or {@code remove} button, and tells whether there was one. */
    public boolean editRows() {
        if (!isBlank("add")) {
            set("focus", addRow(value("add")));
        }
        removeRow(value("remove"));
        return !isBlank("add") || !isBlank("remove");
    }

    public Form reject(InvalidInput refusal) {
        problems.addAll(refusal.problems());
        return this;
    }

    /** While a form is being filled in, a field that is still empty is no fault. It is once the user saves or asks for a check. */
    public Form rejectOnceTyped(InvalidInput refusal) {
        boolean finished = !isBlank("save") || !isBlank("check");
        refusal.problems().stream()
                .filter(problem -> finished || problem.field().isEmpty() || !isBlank(problem.field()))
                .forEach(problems::add);
        return this;
    }

    /** Stops an action if the form already has problems. */
    public void requireAccepted() {
        if (rejected()) {
            throw new InvalidInput(List.of());
        }
    }

    public Form reject(String path, Text message) {
        return reject(InvalidInput.of(path, message));
    }

    /** Tells the user what an action made of their input, where that is no fault. */
    public void remark(Finding remark) {
        remarks.add(remark);
    }

    public List<Finding> remarks() {
        return List.copyOf(remarks);
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public boolean rejected() {
        return !problems.isEmpty();
    }

    public boolean rejectedUnder(String path) {
        return problems.stream().anyMatch(problem -> problem.field().startsWith(path + "."));
    }

    public @Nullable Text error(String path) {
        return problems.stream()
                .filter(problem -> problem.field().equals(path))
                .map(Problem::message)
                .findFirst()
                .orElse(null);
    }

    public String id(String path) {
        return name + "-" + path.replace("]", "").replace('[', '-').replace('.', '-');
    }

    public Text label(String path) {
        return Text.of(labelKey(path));
    }

    /** The label with its row's number, for a summary or a screen reader. */
    public Text fullLabel(String path) {
        Matcher row = ROW.matcher(path);
        return row.matches()
                ? Text.of("form.inRow", label(path), Text.count(Integer.parseInt(row.group(2)) + 1L))
                : label(path);
    }

    public @Nullable Text hint(String path) {
        String key = labelKey(path) + ".hint";
        return Messages.has(key) ? Text.of(key) : null;
    }

    private String labelKey(String path) {
        String last = path.substring(path.lastIndexOf('.') + 1);
        String leaf = NUMBERING.matcher(last).replaceFirst("");
        if (Messages.has(name + "." + leaf)) {
            return name + "." + leaf;
        }
        return Arrays.stream(Fact.values())
                .filter(fact -> fact.key().equals(leaf))
                .map(fact -> "Fact." + fact.name())
                .findFirst()
                .orElse("field." + leaf);
    }
}
