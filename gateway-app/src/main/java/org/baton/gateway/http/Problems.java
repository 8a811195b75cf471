package org.baton.gateway.http;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns each failure into problem details. None quotes the request's body, which may hold a key. */
@RestControllerAdvice
final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    static ResponseStatusException missing(String what) {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no " + what + ".");
    }

    static ResponseStatusException badRequest(String detail) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, detail);
    }

    static <T> T found(@Nullable T value, String what) {
        if (value == null) {
            throw missing(what);
        }
        return value;
    }

    @ExceptionHandler
    ResponseEntity<Problem> onFailure(Exception failure) {
        Problem problem = problemOf(failure);
        return ResponseEntity.status(problem.status())
                .headers(failure instanceof ErrorResponse known ? known.getHeaders() : HttpHeaders.EMPTY)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }

    private static Problem problemOf(Exception failure) {
        if (failure instanceof NoResourceFoundException) {
            return Problem.of(HttpStatus.NOT_FOUND, "There is no such path; /api/v1/openapi.json lists them.");
        }
        if (failure instanceof ErrorResponse known) {
            HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
            return Problem.of(
                    status, Objects.requireNonNullElse(known.getBody().getDetail(), status.getReasonPhrase()));
        }
        if (failure instanceof MethodArgumentTypeMismatchException wrong) {
            return Problem.of(HttpStatus.BAD_REQUEST, "'" + wrong.getName() + "' must be a whole number.");
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Problem.of(
                    HttpStatus.BAD_REQUEST, "The body must be a JSON object with the fields in /api/v1/openapi.json.");
        }
        if (failure instanceof CompletionException) {
            return Problem.of(HttpStatus.SERVICE_UNAVAILABLE, "The gateway's event loop does not answer.");
        }
        // A client that goes away in the middle of an answer is no fault of ours.
        LOG.atLevel(failure instanceof IOException ? org.slf4j.event.Level.DEBUG : org.slf4j.event.Level.ERROR)
                .setCause(failure)
                .log("A request failed");
        return Problem.of(HttpStatus.INTERNAL_SERVER_ERROR, "The request failed; the gateway's log says why.");
    }
}
