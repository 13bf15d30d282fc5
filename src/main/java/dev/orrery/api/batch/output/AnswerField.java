package dev.orrery.api.batch.output;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.orrery.api.answers.Step;
import dev.orrery.api.notation.RecordField;
import dev.orrery.api.problems.Warning;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * A field of an answer record, as its JSON shows it.
 *
 * @param path such as {@code horizontal.altitudeDeg}
 * @param source leads from the record that JSON shows this field in to its value, through any unwrapped records
 * @param members those of a record, or of each record in a list
 * @param optional whether JSON leaves the field out where it is null
 */
record AnswerField(
        String name, String path, List<RecordField> source, Kind kind, List<AnswerField> members, boolean optional) {
    enum Kind {
        VALUE,
        VECTOR,
        GROUP,
        LIST,
        /** The warnings and the steps, which no choice of fields leaves out of JSON. */
        NOTES
    }

    private static final ClassValue<List<AnswerField>> OF_ANSWERS = new ClassValue<>() {
        @Override
        protected List<AnswerField> computeValue(Class<?> answer) {
            return of(answer, "", List.of());
        }
    };

    static List<AnswerField> of(Class<?> answer) {
        return OF_ANSWERS.get(answer);
    }

    @Nullable
    Object in(Object holder) {
        Object value = holder;
        for (int step = 0; step < source.size() && value != null; step++) {
            value = source.get(step).in(value);
        }
        return value;
    }

    /** This field and all within it. */
    Stream<AnswerField> andWithin() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(AnswerField::andWithin));
    }

    private static List<AnswerField> of(Class<?> type, String prefix, List<RecordField> unwrapped) {
        List<AnswerField> fields = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            List<RecordField> source = Stream.concat(unwrapped.stream(), Stream.of(new RecordField(component)))
                    .toList();
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                fields.addAll(of(component.getType(), prefix, source));
            } else if (!accessor.isAnnotationPresent(JsonIgnore.class)) {
                fields.add(of(component, prefix + component.getName(), source));
            }
        }
        return fields;
    }

    private static AnswerField of(RecordComponent component, String path, List<RecordField> source) {
        boolean list = component.getType() == List.class;
        Class<?> content = list
                ? ResolvableType.forType(component.getGenericType())
                        .getGeneric()
                        .toClass()
                : component.getType();
        Kind kind;
        if (content == Warning.class || content == Step.class) {
            kind = Kind.NOTES;
        } else if (content.isRecord()) {
            kind = list ? Kind.LIST : Kind.GROUP;
        } else {
            kind = list ? Kind.VECTOR : Kind.VALUE;
        }
        return new AnswerField(
                component.getName(),
                path,
                source,
                kind,
                kind == Kind.LIST || kind == Kind.GROUP ? of(content, path + ".", List.of()) : List.of(),
                component.getAccessor().isAnnotationPresent(JsonInclude.class)
                        || component.getDeclaringRecord().isAnnotationPresent(JsonInclude.class));
    }
}
