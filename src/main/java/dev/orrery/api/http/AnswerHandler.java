package dev.orrery.api.http;

import dev.orrery.api.formats.Format;
import dev.orrery.api.formats.Json;
import dev.orrery.api.formats.Reportable;
import dev.orrery.api.formats.StreamedBody;
import dev.orrery.api.formats.TextReport;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.Compression;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.JacksonIOException;

/**
 * Writes the routes' answers. A route has chosen its format already, so Spring's search for a converter is spared.
 *
 * <p>It writes on the request's own thread, so that the work behind a lazy answer stops when the client hangs up. Where
 * no body is sent, only as much is made as decides the headers.
 */
final class AnswerHandler implements HandlerMethodReturnValueHandler {
    private static final String ROUTES = "dev.orrery.api.routes.";

    private final Json json;
    private final Caching caching;
    private final Compression compression;

    AnswerHandler(Json json, Caching caching, Compression compression) {
        this.json = json;
        this.caching = caching;
        this.compression = compression;
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return returnType.getParameterType() == ResponseEntity.class
                && returnType.getDeclaringClass().getPackageName().startsWith(ROUTES);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returnType, ModelAndViewContainer view, NativeWebRequest exchange)
            throws IOException {
        view.setRequestHandled(true);
        ResponseEntity<?> answer = (ResponseEntity<?>) Objects.requireNonNull(value);
        HttpServletRequest request = (HttpServletRequest) exchange.getNativeRequest();
        HttpServletResponse response = (HttpServletResponse) Objects.requireNonNull(exchange.getNativeResponse());
        response.setStatus(answer.getStatusCode().value());
        caching.describeAnswer(request, response);
        preventDownloadAsProgram(request.getRequestURI(), response);
        StreamedBody body = body(
                Objects.requireNonNull(answer.getBody()), answer.getHeaders().getContentType());
        AnswerStream out = new AnswerStream(request, response, answer.getHeaders(), compression);
        try {
            writeUnlessCutShort(body, out);
            out.finish();
        } finally {
            out.release();
        }
    }

    /** As Spring does against reflected file downloads: a browser must not save {@code /position/mars;x.bat} so. */
    private static void preventDownloadAsProgram(String path, HttpServletResponse response) {
        if (path.indexOf('.') >= 0 || path.contains("%2e") || path.contains("%2E")) {
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline;filename=f.txt");
        }
    }

    private static void writeUnlessCutShort(StreamedBody body, AnswerStream out) throws IOException {
        try {
            write(body, out);
        } catch (IOException | JacksonException stopped) {
            if (!out.wasCutShort()) {
                throw stopped;
            }
        }
    }

    private static void write(StreamedBody body, AnswerStream out) throws IOException {
        try {
            body.writeTo(out);
        } catch (UncheckedIOException wrapped) {
            throw wrapped.getCause();
        } catch (JacksonIOException wrapped) {
            throw wrapped.getCause();
        }
    }

    private StreamedBody body(Object answer, @Nullable MediaType type) {
        if (answer instanceof StreamedBody streamed) {
            return streamed;
        }
        return Format.TEXT.mediaType().equals(type) ? TextReport.of((Reportable) answer) : json.of(answer);
    }
}
