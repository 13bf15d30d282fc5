package dev.orrery.api.notation;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/**
 * Reads one component of records from its field. Calling the accessor by reflection takes several times as long, as
 * each gets generated code of its own. {@code ArchitectureTest} holds that no accessor does more than return its field.
 */
public final class RecordField {
    private final Field field;
    private final boolean isDouble;

    public RecordField(RecordComponent component) {
        try {
            field = component.getDeclaringRecord().getDeclaredField(component.getName());
        } catch (NoSuchFieldException impossible) {
            throw new IllegalStateException(impossible);
        }
        field.setAccessible(true);
        isDouble = field.getType() == double.class;
    }

    public String name() {
        return field.getName();
    }

    /** Whether it is a primitive double. */
    public boolean isDouble() {
        return isDouble;
    }

    public double doubleIn(Object record) {
        try {
            return field.getDouble(record);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public @Nullable Object in(Object record) {
        try {
            return isDouble ? (Object) field.getDouble(record) : field.get(record);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
