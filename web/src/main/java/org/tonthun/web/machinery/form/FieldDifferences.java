package org.tonthun.web.machinery.form;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        Map<String, Text> was = before == null ? Map.of() : flatten(before);
        Map<String, Text> now = flatten(after);
        return Stream.concat(now.keySet().stream(), was.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(was.get(path), now.get(path)))
                .map(path -> new Difference(labels.fullLabel(path), was.get(path), now.get(path)))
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
