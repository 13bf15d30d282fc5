package dev.orrery.api.formats;

import dev.orrery.api.notation.RecordField;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Writes a plain component of an answer as Jackson would, but from its {@link RecordField}, which is quicker. */
final class RecordPropertyWriter extends BeanPropertyWriter {
    private final RecordField field;

    private RecordPropertyWriter(BeanPropertyWriter usual, RecordComponent component) {
        super(usual);
        field = new RecordField(component);
    }

    private RecordPropertyWriter(RecordPropertyWriter original, PropertyName name) {
        super(original, name);
        field = original.field;
    }

    @Override
    public void serializeAsProperty(Object record, JsonGenerator json, SerializationContext context) throws Exception {
        if (field.isDouble() && (Object) _serializer instanceof Json.DoubleSerializer && _suppressableValue == null) {
            json.writeName(_name);
            JsonNumber.write(field.doubleIn(record), json);
            return;
        }
        Object value = field.in(record);
        if (value == null && _suppressNulls) {
            return;
        }
        if (value == null || _serializer == null || _suppressableValue != null || _typeSerializer != null) {
            super.serializeAsProperty(record, json, context);
        } else {
            json.writeName(_name);
            _serializer.serialize(value, json, context);
        }
    }

    @Override
    protected BeanPropertyWriter _new(PropertyName name) {
        return new RecordPropertyWriter(this, name);
    }

    /** Puts these writers in place of the usual ones. */
    static final class Modifier extends ValueSerializerModifier {
        private static final long serialVersionUID = 1;

        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> properties) {
            Class<?> type = bean.getBeanClass();
            List<BeanPropertyWriter> changed = new ArrayList<>(properties);
            if (type.isRecord() && type.getName().startsWith("dev.orrery.api.")) {
                for (RecordComponent component : type.getRecordComponents()) {
                    changed.replaceAll(usual -> usual.getClass() == BeanPropertyWriter.class
                                    && component
                                            .getAccessor()
                                            .equals(usual.getMember().getMember())
                            ? new RecordPropertyWriter(usual, component)
                            : usual);
                }
            }
            return changed;
        }
    }
}
