package vigil.bedside.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import vigil.analysis.Listed;
import vigil.bedside.live.Alerts.Alert;
import vigil.drivers.DeviceInfo;
import vigil.drivers.Notice;
import vigil.dsp.montage.Side;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Origin;
import vigil.recorder.Counters;
import vigil.recorder.live.ChannelState;
import vigil.recorder.live.LiveQuality;
import vigil.service.UnitStatus;

class AlertsTest {
    private static final UnitStatus STATUS =
            new UnitStatus(UnitStatus.Phase.RECORDING, null, null, null, null, List.of(), 0, null);
    private static final Counters SOUND = new Counters(2500, 0, 2400, 0.05, 0);
    private static final double A_DAY = 86_400;

    @Test
    void aSoundRecordingRaisesNothing() {
        assertThat(alerts(SOUND, A_DAY)).isEmpty();
    }

    @Test
    void aFillingDiskWarnsAnHourAheadAndThenBecomesAFault() {
        assertThat(alerts(SOUND, 3000))
                .singleElement()
                .matches(alert -> !alert.fault() && alert.text().contains("50 min"));
        assertThat(alerts(SOUND, 300))
                .singleElement()
                .matches(alert -> alert.fault() && alert.text().contains("5 min"));
    }

    @Test
    void aBoardThatHasBeenSilentForOverASecondIsDead() {
        assertThat(texts(new Counters(2500, 0, 2500, 1.1, 0)))
                .singleElement()
                .asString()
                .startsWith("No signal");
    }

    @Test
    void aSingleLostSampleIsToldAfterWhatCanStillBeFixed() {
        Notice loose = new Notice(Notice.Kind.ELECTRODE, Notice.State.RAISED, "O2", "O2 is off.");
        assertThat(texts(new Counters(2500, 1, 2400, 0.05, 2), loose))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("O2 has lost contact"),
                        second -> assertThat(second).contains("1 sample (0.004 s)"));
    }

    @Test
    void aFillingDiskIsToldBeforeSamplesAlreadyLost() {
        assertThat(alerts(new Counters(2500, 1, 2400, 0.05, 2), 3000))
                .extracting(alert -> alert.text().split(":", -1)[0])
                .containsExactly("Storage is nearly full", "Lost so far");
    }

    @Test
    void aLostReferenceIsOneAlertAndNotOneForEachElectrode() {
        assertThat(texts(SOUND, Notice.of(Notice.Kind.REFERENCE, Notice.State.RAISED, "Refit the reference.")))
                .containsExactly("Refit the reference.");
    }

    @Test
    void signalThatTheStoreHasNotTakenIsTold() {
        assertThat(texts(new Counters(2500, 0, 500, 0.05, 0)))
                .singleElement()
                .asString()
                .contains("8 s are not saved");
    }

    @Test
    void aPatternIsAWarningThatComesAfterWhatCanBeMendedAndBeforeOldLosses() {
        ReviewItem pattern = Listed.stretch(ReviewKind.PERIODIC, 65, 80, Side.LEFT, 1);
        assertThat(alerts(new Counters(2500, 1, 2400, 0.05, 2), 3000, Optional.of(pattern)))
                .hasSize(3)
                .element(1)
                .isEqualTo(new Alert(
                        false,
                        "For a clinician to look at: periodic discharges on the left, seen at 1:05. Have this stretch"
                                + " read by a neurophysiologist. Vigil is no monitor."));
    }

    private static List<String> texts(Counters counters, Notice... faults) {
        return alerts(counters, A_DAY, faults).stream().map(Alert::text).toList();
    }

    private static List<Alert> alerts(Counters counters, double roomSeconds, Notice... faults) {
        return alerts(counters, roomSeconds, Optional.empty(), faults);
    }

    private static List<Alert> alerts(
            Counters counters, double roomSeconds, Optional<ReviewItem> pattern, Notice... faults) {
        List<Channel> channels = List.of(Channel.eeg("O1"), Channel.eeg("O2"));
        DeviceInfo board = new DeviceInfo("board", "", "", channels, 250, Origin.SIMULATED, true, null, List.of());
        LiveQuality quality = new LiveQuality(Collections.nCopies(2, ChannelState.GOOD), 10);
        return Alerts.of(STATUS, new Running(board, counters, quality, List.of(faults), pattern), roomSeconds);
    }
}
