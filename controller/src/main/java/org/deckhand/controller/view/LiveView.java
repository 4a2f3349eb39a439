package org.deckhand.controller.view;

import java.util.LinkedHashMap;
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

    public LiveView(Boat boat, Core core) {
        this.core = core;
        shared = new DeviceCopy(core.shared(), Boat.NAME);
        devices = boat.gear().stream()
                .map(gear ->
                        new DeviceCopy(core.device(gear.name()), gear.spec().type()))
                .toArray(DeviceCopy[]::new);
        copy();
    }

    /** On the control thread. Readers never hold the lock, so this never waits. */
    public void capture() {
        long stamp = lock.writeLock();
        try {
            copy();
        } finally {
            lock.unlockWrite(stamp);
        }
    }

    private void copy() {
        atUs = core.nowUs();
        shared.capture();
        for (DeviceCopy device : devices) {
            device.capture();
        }
    }

    /** Each device's picture is whole, though two may be one copy apart. */
    public BoatView read() {
        return new BoatView(
                whole(() -> atUs),
                whole(shared::view),
                Stream.of(devices).map(device -> whole(device::view)).toList());
    }

    /** What must survive a power cut. */
    public Stored stored() {
        Map<String, Stored.Memory> memories = new LinkedHashMap<>();
        for (DeviceCopy device : devices) {
            memories.put(device.name(), whole(device::memory));
        }
        return new Stored(memories, false);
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
