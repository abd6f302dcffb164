"""What `vigil info FILE --json` does, as an MNE user would write it: every sample is read and scaled.

Usage: read_mne.py FILE.edf
"""
import json
import sys

import mne


def main(path):
    raw = mne.io.read_raw_edf(path, preload=True, verbose="error")
    # One channel at a time is MNE's faster and leaner way: get_data() would copy the whole recording.
    deviations = {name: 1e6 * raw.get_data(picks=[index]).std() for index, name in enumerate(raw.ch_names)}
    events = [{"onset_s": event["onset"], "text": event["description"]} for event in raw.annotations]
    description = {"channels": raw.ch_names, "rate_hz": raw.info["sfreq"], "samples": int(raw.n_times)}
    print(json.dumps({**description, "rms_uv": deviations, "events": events}))


if __name__ == "__main__":
    main(sys.argv[1])
