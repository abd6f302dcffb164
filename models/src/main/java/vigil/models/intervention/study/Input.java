package vigil.models.intervention.study;

import vigil.dsp.signal.RecordingSource;

/** A recording, and what to call it in messages. */
public record Input(String name, RecordingSource source) {}
