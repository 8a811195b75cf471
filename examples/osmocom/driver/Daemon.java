package org.baton.examples.osmocom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An Osmocom program, which logs to NAME.log in the current folder. */
public final class Daemon implements AutoCloseable {
    private final String name;
    private final Path log;
    private final Process process;

    public Daemon(String name, String... command) throws IOException {
        this.name = name;
        log = Path.of(name + ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Starts a program, and waits until its console (VTY) is there. */
    public static Daemon start(String program, Path configuration) throws IOException {
        return new Daemon(program, program, "-c", configuration.toString()).awaitLog("Available via telnet");
    }

    public Daemon awaitLog(String text) {
        Await.until("'" + text + "' from " + name, () -> {
            if (!process.isAlive()) {
                throw new IllegalStateException(name + " has ended:\n" + String.join("\n", log()));
            }
            return log().stream().anyMatch(line -> line.contains(text));
        });
        return this;
    }

    public List<String> log() {
        try {
            return Files.readAllLines(log, ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives one privileged command to the console at a port, and returns what that printed. */
    public static String vty(int port, String command) {
        return vty("127.0.0.1", port, command);
    }

    public static String vty(String address, int port, String command) {
        try (Socket socket = new Socket(address, port)) {
            socket.setSoTimeout((int) Await.PATIENCE.toMillis());
            socket.getOutputStream().write("enable\n".getBytes(ISO_8859_1));
            readToPrompt(socket.getInputStream());
            socket.getOutputStream().write((command + "\n").getBytes(ISO_8859_1));
            return readToPrompt(socket.getInputStream());
        } catch (IOException e) {
            throw new UncheckedIOException("the console at port " + port + " did not take '" + command + "'", e);
        }
    }

    private static String readToPrompt(InputStream in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            text.append((char) next);
            if (next == ' ' && text.substring(text.lastIndexOf("\n") + 1).matches("Osmo\\w+# ")) {
                break;
            }
        }
        return text.toString();
    }

    /** Ends it without warning, as a crash would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
