package dev.orrery.api.binding;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.math.BigDecimal;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/** Checks {@link Within}, and fills in the {@code {range}} of its message. */
final class WithinValidator implements ConstraintValidator<Within, Number> {
    private double min;
    private double max;
    private String description = "";

    @Override
    public void initialize(Within range) {
        min = range.min();
        max = range.max();
        description = describe(range);
    }

    @Override
    public boolean isValid(@Nullable Number value, ConstraintValidatorContext context) {
        if (value == null || isWithin(value, min, max)) {
            return true;
        }
        context.unwrap(HibernateConstraintValidatorContext.class).addMessageParameter("range", description);
        return false;
    }

    static boolean isWithin(Number value, double min, double max) {
        double number = value.doubleValue();
        return number >= min && number <= max;
    }

    /** Such as "-90 to 90 degrees". */
    static String describe(Within range) {
        return (format(range.min()) + " to " + format(range.max()) + " " + range.unit()).strip();
    }

    private static String format(double bound) {
        BigDecimal decimal = BigDecimal.valueOf(bound).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 8
                ? decimal.toString().replace("E+", "e").replace('E', 'e')
                : decimal.toPlainString();
    }
}
