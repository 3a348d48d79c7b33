package org.tonthun.web.machinery.form;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Digits;

/** How two versions of a record differ, field by field, under the labels of its form. */
public final class FieldDifferences {
    private FieldDifferences() {}

    public static List<Difference> between(String formName, @Nullable Record before, Record after) {
        Form labels = Form.empty(formName);
        return between(before == null ? Map.of() : flatten(before), flatten(after), labels::fullLabel);
    }

    /** Of two sets of values, each under its label. */
    public static List<Difference> between(Map<Text, Text> was, Map<Text, Text> now) {
        return between(was, now, label -> label);
    }

    /** Each of a record's values, under its label. */
    public static Map<Text, Text> valuesOf(String formName, Record record) {
        Form labels = Form.empty(formName);
        Map<Text, Text> values = new LinkedHashMap<>();
        flatten(record).forEach((path, value) -> values.put(labels.fullLabel(path), value));
        return values;
    }

    private static <K> List<Difference> between(Map<K, Text> was, Map<K, Text> now, Function<K, Text> label) {
        return Stream.concat(now.keySet().stream(), was.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(was.get(key), now.get(key)))
                .map(key -> new Difference(label.apply(key), was.get(key), now.get(key)))
                .toList();
    }

    private static Map<String, Text> flatten(Record record) {
        Map<String, Text> values = new LinkedHashMap<>();
        flatten(record, "", values);
        return values;
    }

    private static void flatten(@Nullable Object value, String path, Map<String, Text> into) {
        if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                try {
                    flatten(component.getAccessor().invoke(record), Problem.path(path, component.getName()), into);
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(e.getMessage(), e);
                }
            }
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(index -> flatten(list.get(index), path + "[" + index + "]", into));
        } else if (value instanceof Enum<?> constant) {
            into.put(path, Text.of(constant));
        } else if (value instanceof Boolean flag) {
            into.put(path, Text.of(flag ? "yes" : "no"));
        } else if (value != null) {
            into.put(
                    path,
                    Text.literal(
                            value instanceof BigDecimal number
                                    ? Digits.grouped(number.stripTrailingZeros())
                                    : value.toString()));
        }
    }
}
