package vigil.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.drivers.DeviceInfo;
import vigil.drivers.ElectrodeReading;
import vigil.recorder.Recorder;

/**
 * A unit at one moment.
 *
 * @param board as it was when last opened; null on a hub, and until it has answered once
 * @param problem why the board cannot be used
 * @param startProblem why the last start failed; it stands until the next
 * @param recorder present in {@link Phase#RECORDING}
 * @param electrodes the latest check; empty once checking has stopped
 * @param electrodesAgeSeconds since that check ended
 * @param last the latest recording that this run of the service has finished
 */
public record UnitStatus(
        Phase phase,
        @Nullable DeviceInfo board,
        @Nullable String problem,
        @Nullable String startProblem,
        @Nullable Recorder recorder,
        List<ElectrodeReading> electrodes,
        double electrodesAgeSeconds,
        @Nullable Finished last) {
    /** What the unit is doing. A new recording may start while the last is being analysed. */
    public enum Phase {
        IDLE,
        CHECKING,
        STARTING,
        RECORDING,
        ANALYSING
    }

    /**
     * A recording that has ended.
     *
     * @param failure why it ended early
     * @param reportProblem why it has no report
     */
    public record Finished(
            String id,
            String patient,
            @Nullable String failure,
            boolean reportReady,
            @Nullable String reportProblem) {}
}
