package dev.orrery.api.http;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * The rules of RFC 9110 for a 304 that Spring and Tomcat leave out, for routes and static files alike. The page's
 * address is a forward, after whose end the status can no longer be changed.
 */
@Component
@FilterRegistration(dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.FORWARD})
class ConditionalRequestFilter extends HttpFilter {
    private static final long serialVersionUID = 1;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!Preconditions.isGetOrHead(request)) {
            chain.doFilter(request, response);
            return;
        }
        // A 304 must have the Vary of its 200 (section 15.4.5). Tomcat adds this only beside a large body.
        if (request.getDispatcherType() == DispatcherType.REQUEST) {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        }
        if (!Preconditions.matchesAnyTag(request)) {
            chain.doFilter(request, response);
            return;
        }
        NotModifiedIfOk conditional = new NotModifiedIfOk(response);
        chain.doFilter(request, conditional);
        conditional.replaceOk();
    }

    /** Whether a representation exists is known only when the request has been accepted and its body begins. */
    private static final class NotModifiedIfOk extends HttpServletResponseWrapper {
        NotModifiedIfOk(HttpServletResponse response) {
            super(response);
        }

        @Override
        public ServletOutputStream getOutputStream() throws IOException {
            replaceOk();
            return super.getOutputStream();
        }

        /** Tomcat drops the body of a 304, and the headers that describe it. */
        void replaceOk() {
            if (getStatus() == SC_OK) {
                setStatus(SC_NOT_MODIFIED);
            }
        }
    }
}
