package org.baton.gateway.http;

import org.springframework.http.HttpStatus;

/** Problem details (RFC 9457). */
record Problem(String title, int status, String detail) {
    static Problem of(HttpStatus status, String detail) {
        return new Problem(status.getReasonPhrase(), status.value(), detail);
    }
}
