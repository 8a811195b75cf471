package org.baton.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The CPU that three processes spend on the same traffic, at the same rate. They take turns, round after round. */
final class HandoverCpu {
    private HandoverCpu() {}

    static Map<String, Double> compare(GatewayProcess gateway, Driver relayed, Frames frames, int rate, boolean quick)
            throws IOException {
        int rounds = quick ? 3 : 5;
        Duration length = Duration.ofSeconds(quick ? 2 : 6);
        int echoPort = Child.freePort();
        int jss7Port = Child.freePort();
        int peerPort = Child.freePort();
        List<String> arguments = new ArrayList<>(List.of(Integer.toString(peerPort)));
        frames.answers().forEach(answer -> arguments.add(answer.hex()));
        try (Child echo = Child.serving(EchoServer.class, echoPort, List.of());
                Child jss7 = Child.serving(Jss7Server.class, jss7Port, arguments);
                Driver echoed = new EchoDriver(frames, echoPort);
                Driver dialogues = new DialogueDriver(frames, peerPort, jss7Port)) {
            echoed.warmUp(quick);
            dialogues.warmUp(quick);
            List<Child> servers = List.of(gateway, jss7, echo);
            List<Driver> drivers = List.of(relayed, dialogues, echoed);
            double[][] micros = new double[servers.size()][rounds];
            for (int i = 0; i < servers.size(); i++) {
                Compilers.awaitQuiet(
                        List.of(servers.get(i)), drivers.get(i), rate, Duration.ofSeconds(quick ? 20 : 120));
            }
            for (int round = 0; round < rounds; round++) {
                for (int i = 0; i < servers.size(); i++) {
                    micros[i][round] = servers.get(i).microsPerHandover(drivers.get(i), rate, length);
                }
            }
            if (gateway.successes() != relayed.completed || dialogues.refused > 0) {
                throw new IOException("not every handover succeeded: see the logs in " + Child.WORK);
            }

            Benchmarks.say(
                    "%nProcess CPU for one handover at %d a second, in microseconds: median, and each round", rate);
            double ours = show("Baton, 15 frames", micros[0]);
            Map<String, Double> figures = new LinkedHashMap<>();
            figures.put("handover_cpu_vs_jss7", ours / show("jSS7, 5 frames", micros[1]));
            figures.put("handover_cpu_vs_echo", ours / show("Netty echo, 16 frames", micros[2]));
            return figures;
        }
    }

    /** Prints the rounds, and gives their median. */
    static double show(String name, double[] rounds) {
        double[] sorted = rounds.clone();
        Arrays.sort(sorted);
        double median = sorted[sorted.length / 2];
        double[] rounded =
                Arrays.stream(rounds).map(each -> Math.round(each * 10) / 10.0).toArray();
        Benchmarks.say("%-24s %7.1f  %s", name, median, Arrays.toString(rounded));
        return median;
    }
}
