package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.baton.base.Octets;
import org.baton.sigtran.Faults;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.Transfer;

/** Keeps all that links tell their user. */
class Recorder implements MtpUser, Faults {
    static final int PATIENCE_SECONDS = 30;

    final BlockingQueue<Transfer> transfers = new LinkedBlockingQueue<>();
    final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    final BlockingQueue<String> faults = new LinkedBlockingQueue<>();

    static Transfer sccp(int opc, int dpc, int sls) {
        return new Transfer(opc, dpc, Transfer.SCCP, sls, Octets.of(9, sls, 3));
    }

    static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        T item = queue.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(item).as("what was awaited").isNotNull();
        return item;
    }

    /** Takes lines until one holds the text. */
    static String until(BlockingQueue<String> queue, String text) throws InterruptedException {
        String line = next(queue);
        while (!line.contains(text)) {
            line = next(queue);
        }
        return line;
    }

    List<String> faultKinds() {
        return faults.stream().map(fault -> fault.split(" ")[0]).toList();
    }

    @Override
    public void onTransfer(Transfer transfer) {
        transfers.add(transfer);
    }

    @Override
    public void onResume(int pointCode) {
        events.add("resume " + pointCode);
    }

    @Override
    public void onPause(int pointCode) {
        events.add("pause " + pointCode);
    }

    @Override
    public void report(String layer, Kind kind, String detail) {
        faults.add(kind + " " + layer + " " + detail);
    }
}
