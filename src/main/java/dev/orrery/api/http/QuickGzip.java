package dev.orrery.api.http;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.tomcat.util.http.parser.AcceptEncoding;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.Compression;
import org.springframework.http.HttpHeaders;

/**
 * Compresses a long answer in Tomcat's place, whose level is fixed and takes twice as long as it does to compute a
 * batch. The quickest level takes a third of that time, for a sixth more bytes.
 */
final class QuickGzip extends GZIPOutputStream {
    private static final int BUFFER_BYTES = 8192;

    QuickGzip(OutputStream out) throws IOException {
        super(out, BUFFER_BYTES);
        def.setLevel(Deflater.BEST_SPEED);
    }

    /**
     * Whether Tomcat would surely compress an answer of this type and at least this size. Other cases are left to it.
     */
    static boolean isWanted(Compression settings, HttpServletRequest request, @Nullable String type, int leastBytes)
            throws IOException {
        String accepted = request.getHeader(HttpHeaders.ACCEPT_ENCODING);
        return accepted != null
                && type != null
                && request.getHeader(HttpHeaders.TE) == null
                && settings.getEnabled()
                && settings.getExcludedUserAgents() == null
                && settings.getMinResponseSize().toBytes() <= leastBytes
                && Arrays.stream(settings.getMimeTypes()).anyMatch(type::startsWith)
                && AcceptEncoding.parse(new StringReader(accepted)).stream()
                        .anyMatch(coding -> coding.getEncoding().equalsIgnoreCase("gzip"));
    }

    /** Frees the native memory. Unlike {@link #close}, it does not end an answer that broke off as if it were whole. */
    void release() {
        def.end();
    }
}
