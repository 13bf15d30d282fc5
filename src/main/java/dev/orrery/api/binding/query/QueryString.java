package dev.orrery.api.binding.query;

import dev.orrery.api.binding.RawParameter;
import dev.orrery.api.problems.ParameterError;
import dev.orrery.api.problems.ProblemException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a query string. The servlet container's own parser cannot say which parameter it failed on. */
final class QueryString {
    private QueryString() {}

    static List<RawParameter> parse(@Nullable String query) {
        List<RawParameter> given = new ArrayList<>();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            int equals = pair.indexOf('=');
            String name = equals < 0 ? pair : pair.substring(0, equals);
            String text = equals < 0 ? "" : pair.substring(equals + 1);
            try {
                given.add(new RawParameter(decode(name).strip(), decode(text), equals < 0));
            } catch (IllegalArgumentException brokenEscape) {
                throw ProblemException.badInput(ParameterError.refused(
                        name, text, "a % must be followed by two hexadecimal digits, as in %2B for a plus sign"));
            }
        }
        return given;
    }

    private static String decode(String text) {
        return text.indexOf('%') < 0 ? text.replace('+', ' ') : URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
