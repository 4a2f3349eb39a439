package org.deckhand.controller.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Stored;

/**
 * Hands the core's state to other threads. The control thread copies it without waiting or allocating, and a reader
 * that was overtaken by a copy simply reads again.
 */
public final class LiveView {
    private final StampedLock lock = new StampedLock();
    private final Core core;
    private final DeviceCopy shared;
    private final DeviceCopy[] devices;
    private long atUs;
    private boolean watched = true;

    public LiveView(Boat boat, Core core) {
        this.core = core;
        shared = new DeviceCopy(core.shared(), Boat.NAME);
        devices = boat.gear().stream()
                .map(gear ->
                        new DeviceCopy(core.device(gear.name()), gear.spec().type()))
                .toArray(DeviceCopy[]::new);
        capture();
    }

    /** On the control thread. Readers never hold the lock, so this never waits. */
    public void capture() {
        long stamp = lock.writeLock();
        try {
            atUs = core.nowUs();
            copy(shared);
            for (DeviceCopy device : devices) {
                copy(device);
            }
        } finally {
            lock.unlockWrite(stamp);
        }
    }

    private void copy(DeviceCopy device) {
        device.captureMemory();
        if (watched) {
            device.capturePicture();
        }
    }

    /** For a run that nobody watches: only what is stored is copied from now on, and {@link #read} is refused. */
    public void dropPictures() {
        watched = false;
    }

    /** Each device's picture is whole, though two may be one copy apart. */
    public BoatView read() {
        if (!watched) {
            throw new IllegalStateException("this view takes no pictures");
        }
        return new BoatView(
                whole(() -> atUs),
                whole(shared::view),
                Stream.of(devices).map(device -> whole(device::view)).toList());
    }

    /** One value of one device. It is NaN if the device has none, or no pictures are taken. */
    public double latest(String device, String key) {
        return watched ? read().find(device).map(view -> view.number(key)).orElse(Double.NaN) : Double.NaN;
    }

    /** What must survive a power cut. */
    public Stored stored() {
        return storedNow().get();
    }

    /** The same, for a caller that asks often and seldom needs the answer: the work is left until it does. */
    public Supplier<Stored> storedNow() {
        List<Supplier<Stored.Memory>> copies = new ArrayList<>(devices.length);
        for (DeviceCopy device : devices) {
            copies.add(whole(device::memory));
        }
        return () -> {
            Map<String, Stored.Memory> memories = new LinkedHashMap<>();
            for (int i = 0; i < devices.length; i++) {
                memories.put(devices[i].name(), copies.get(i).get());
            }
            return new Stored(memories, false);
        };
    }

    private <T> T whole(Supplier<T> reader) {
        while (true) {
            long stamp = lock.tryOptimisticRead();
            T read = reader.get();
            if (lock.validate(stamp)) {
                return read;
            }
            Thread.yield();
        }
    }
}
