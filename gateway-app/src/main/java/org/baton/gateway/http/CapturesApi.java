package org.baton.gateway.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.baton.gateway.Gateway;
import org.baton.gateway.trace.Capture;
import org.baton.sigtran.link.LinkSettings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Captures by IMSI or link. */
@RestController
@RequestMapping("/api/v1/captures")
final class CapturesApi {
    private static final Logger LOG = LoggerFactory.getLogger(CapturesApi.class);
    private static final String PCAP = "application/vnd.tcpdump.pcap";

    record CaptureRequest(
            @Described("Capture every connection, dialogue and circuit of this subscriber.") @Nullable
            String imsi,

            @Described("Or capture all SCCP and ISUP on this link.") @Nullable
            String link,

            @Described("Keep the keys, which are otherwise overwritten with zeros.") @Nullable
            Boolean keys) {}

    private final Gateway gateway;

    CapturesApi(Gateway gateway) {
        this.gateway = gateway;
    }

    @GetMapping
    @Described("The captures, running or stopped.")
    List<Capture.Summary> captures() {
        return gateway.ask(parts -> parts.captures().list());
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Described("Start a capture. It stays in memory until it is deleted.")
    Capture.Summary startCapture(@RequestBody CaptureRequest request) {
        String imsi = request.imsi();
        String link = request.link();
        if ((imsi == null) == (link == null)) {
            throw Problems.badRequest("Give either an IMSI or a link.");
        }
        if (imsi != null && !imsi.matches("\\d{6,15}")) {
            throw Problems.badRequest("An IMSI has 6 to 15 digits.");
        }
        List<String> links =
                gateway.configuration().links().stream().map(LinkSettings::name).toList();
        if (link != null && !links.contains(link)) {
            throw Problems.badRequest("'link' must be one of " + String.join(", ", links) + ".");
        }
        Capture.Summary started = gateway.ask(parts -> {
            Capture capture = parts.captures().start(imsi, link, Boolean.TRUE.equals(request.keys()));
            if (capture == null) {
                throw new ResponseStatusException(
                        HttpStatus.CONFLICT, "There are as many captures as trace.captures allows; delete one.");
            }
            return capture.summary();
        });
        if (imsi != null) {
            gateway.forEachCall(call -> {
                if (imsi.equals(call.imsi())) {
                    gateway.ask(parts -> {
                        parts.captures().recognise(call);
                        return call;
                    });
                }
            });
        }
        LOG.atInfo()
                .addKeyValue("capture", started.id())
                .addKeyValue("keys", started.keys())
                .log("A capture started");
        return started;
    }

    @PostMapping("/{id}/stop")
    @Described("Stop a capture, and keep what it has.")
    Capture.Summary stopCapture(@PathVariable long id) {
        return gateway.ask(parts -> {
            Capture capture = Problems.found(parts.captures().find(id), "capture " + id);
            capture.stop();
            return capture.summary();
        });
    }

    @GetMapping(path = "/{id}/pcap", produces = PCAP)
    @Described("What a capture has so far, as a pcap file.")
    void downloadCapture(@PathVariable long id, HttpServletResponse response) throws IOException {
        Capture.Contents contents = gateway.ask(parts ->
                Problems.found(parts.captures().find(id), "capture " + id).contents());
        response.setContentType(PCAP);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"baton-" + id + ".pcap\"");
        contents.writeTo(response.getOutputStream());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Described("Stop a capture, and forget it.")
    void deleteCapture(@PathVariable long id) {
        if (!gateway.ask(parts -> parts.captures().delete(id))) {
            throw Problems.missing("capture " + id);
        }
    }
}
