package org.baton.base;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time and the timers of one event loop. The clock moves only in {@link #advanceTo}, so the same state machines
 * run on the wall clock and on a virtual one.
 *
 * <p>Timers of one duration expire in the order in which they started, so each duration has a plain queue: starting
 * and stopping cost the same with a million timers as with one. That suits protocol timers, which have a few dozen
 * durations in all. It does not suit a different duration for every timer.
 */
public final class Timers {
    private record Queue(long millis, Timer head) {
        @Nullable
        Timer first() {
            return head.next == head ? null : head.next;
        }
    }

    private final List<Queue> queues = new ArrayList<>();
    private long now;
    private int running;

    /** Milliseconds since this loop began. */
    public long now() {
        return now;
    }

    /** A timer that is not running yet. */
    public Timer timer(Runnable action) {
        return new Timer(this, action);
    }

    /** A running timer. */
    public Timer after(Duration duration, Runnable action) {
        Timer timer = timer(action);
        timer.start(duration);
        return timer;
    }

    public int running() {
        return running;
    }

    /** When the next timer expires, or {@link Long#MAX_VALUE} if none runs. */
    public long nextDeadline() {
        Timer next = earliest();
        return next == null ? Long.MAX_VALUE : next.deadline;
    }

    /** Runs each timer that is due by {@code time}, in order, with the clock at its deadline. */
    public void advanceTo(long time) {
        for (Timer due = earliest(); due != null && due.deadline <= time; due = earliest()) {
            now = due.deadline;
            dequeue(due);
            due.action.run();
        }
        now = Math.max(now, time);
    }

    void enqueue(Timer timer, long millis) {
        Timer head = queueFor(millis).head();
        Timer last = requireNonNull(head.previous);
        timer.deadline = now + Math.max(0, millis);
        timer.previous = last;
        timer.next = head;
        last.next = timer;
        head.previous = timer;
        running++;
    }

    void dequeue(Timer timer) {
        if (timer.next != null && timer.previous != null) {
            timer.previous.next = timer.next;
            timer.next.previous = timer.previous;
            timer.previous = null;
            timer.next = null;
            running--;
        }
    }

    private Queue queueFor(long millis) {
        for (int i = 0; i < queues.size(); i++) {
            if (queues.get(i).millis() == millis) {
                return queues.get(i);
            }
        }
        Timer head = timer(() -> {});
        head.previous = head;
        head.next = head;
        Queue queue = new Queue(millis, head);
        queues.add(queue);
        return queue;
    }

    private @Nullable Timer earliest() {
        Timer earliest = null;
        for (int i = 0; i < queues.size(); i++) {
            Timer first = queues.get(i).first();
            if (first != null && (earliest == null || first.deadline < earliest.deadline)) {
                earliest = first;
            }
        }
        return earliest;
    }
}
