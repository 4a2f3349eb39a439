package org.deckhand.controller.io.common;

/** Whether one device is driving anything. While it is not, its steady sensors are read less often. */
public final class Activity {
    private volatile int outputsOn;

    /** Control thread. Returns true when the device has just begun to drive. */
    public boolean change(boolean wasOn, boolean isOn) {
        if (wasOn == isOn) {
            return false;
        }
        outputsOn = outputsOn + (isOn ? 1 : -1);
        return isOn && outputsOn == 1;
    }

    public boolean driving() {
        return outputsOn > 0;
    }
}
