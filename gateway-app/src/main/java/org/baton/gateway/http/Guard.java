package org.baton.gateway.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.util.NetUtil;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.gateway.trace.Json;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Decides who may do what. Everything needs the token but reading health, metrics, the API's description and the
 * console's own files. With no token configured, everything may be read and nothing changed.
 */
final class Guard extends OncePerRequestFilter {
    /** Matched against the path as it was sent, so that no escape or dot segment leads from here to the API. */
    private static final Pattern OPEN =
            Pattern.compile("/|/index\\.html|/console/[a-z]+\\.[a-z]+|/api/v1/openapi\\.json");

    private static final Pattern PROBES = Pattern.compile("/actuator/(prometheus|health(/[a-z]+)?)");
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");
    private static final Pattern HOST = Pattern.compile("(\\[[^]]*]|[^:]*)(:\\d*)?");
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final int LONGEST_BODY = 16 << 10;

    private final @Nullable String token;

    Guard(@Nullable String token) {
        this.token = token;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "no-referrer");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        Problem refusal = refusal(request);
        if (refusal == null) {
            chain.doFilter(request, response);
            return;
        }
        if (refusal.status() == HttpStatus.UNAUTHORIZED.value()) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"baton\"");
        }
        response.setStatus(refusal.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(refusal));
    }

    private @Nullable Problem refusal(HttpServletRequest request) {
        boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        String path = request.getRequestURI().substring(request.getContextPath().length());
        if (reads && PROBES.matcher(path).matches()) {
            return null;
        }
        if (token == null) {
            // A page from elsewhere can point its own name at 127.0.0.1, but the browser then sends that name.
            if (!isLoopback(request.getHeader(HttpHeaders.HOST))) {
                return Problem.of(
                        HttpStatus.FORBIDDEN, "With no token, ask for this gateway as localhost or 127.0.0.1.");
            }
            return reads
                    ? null
                    : Problem.of(
                            HttpStatus.FORBIDDEN,
                            "This gateway has no token, so it is read-only. Set http.token-file or BATON_HTTP_TOKEN.");
        }
        if (!(reads && OPEN.matcher(path).matches()) && !bears(request.getHeader(HttpHeaders.AUTHORIZATION), token)) {
            return Problem.of(HttpStatus.UNAUTHORIZED, "Send the gateway's token as 'Authorization: Bearer TOKEN'.");
        }
        if (request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null && request.getContentType() != null) {
            return Problem.of(HttpStatus.LENGTH_REQUIRED, "Send the body with a Content-Length, not in chunks.");
        }
        return request.getContentLengthLong() > LONGEST_BODY
                ? Problem.of(HttpStatus.CONTENT_TOO_LARGE, "A request has at most " + LONGEST_BODY + " bytes.")
                : null;
    }

    private static boolean bears(@Nullable String authorization, String token) {
        Matcher bearer = BEARER.matcher(authorization == null ? "" : authorization);
        return bearer.matches() && MessageDigest.isEqual(bearer.group(1).getBytes(UTF_8), token.getBytes(UTF_8));
    }

    private static boolean isLoopback(@Nullable String header) {
        Matcher host = HOST.matcher(header == null ? "" : header);
        if (!host.matches()) {
            return false;
        }
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(host.group(1));
        return address == null ? host.group(1).equalsIgnoreCase("localhost") : address.isLoopbackAddress();
    }
}
