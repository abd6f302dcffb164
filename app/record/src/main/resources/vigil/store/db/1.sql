CREATE TABLE patient (
    code TEXT PRIMARY KEY COLLATE NOCASE
) STRICT, WITHOUT ROWID;

CREATE TABLE recording (
    seq INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    patient TEXT COLLATE NOCASE REFERENCES patient CHECK (patient IS NOT NULL OR state = 'arriving'),
    label TEXT NOT NULL,
    device TEXT NOT NULL,
    state TEXT NOT NULL, -- recording, complete or interrupted, and unlisted: arriving or pruned
    rate_hz REAL NOT NULL CHECK (rate_hz > 0),
    measured_rate_hz REAL,
    samples INTEGER NOT NULL CHECK (samples >= 0),
    encoding TEXT NOT NULL, -- counts or float32
    simulated INTEGER NOT NULL,
    mains_hz INTEGER,
    reference TEXT,
    start TEXT, -- wall time, only an annotation
    fingerprint TEXT, -- of an imported signal
    version TEXT NOT NULL,
    unit TEXT -- fingerprint of the unit that sent it
) STRICT;
CREATE INDEX recording_patient ON recording (patient);
CREATE INDEX recording_state ON recording (state);
CREATE INDEX recording_fingerprint ON recording (fingerprint) WHERE fingerprint IS NOT NULL;

CREATE TABLE channel (
    recording TEXT NOT NULL REFERENCES recording (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    label TEXT NOT NULL,
    kind TEXT NOT NULL,
    unit TEXT NOT NULL,
    units_per_count REAL,
    units_at_zero REAL,
    min_count INTEGER,
    max_count INTEGER,
    PRIMARY KEY (recording, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE chunk (
    recording TEXT NOT NULL REFERENCES recording (id) ON DELETE CASCADE,
    first_sample INTEGER NOT NULL,
    samples INTEGER NOT NULL,
    crc32c INTEGER NOT NULL,
    data BLOB NOT NULL,
    UNIQUE (recording, first_sample)
) STRICT;

CREATE TABLE gap (
    recording TEXT NOT NULL REFERENCES recording (id) ON DELETE CASCADE,
    first_sample INTEGER NOT NULL,
    samples INTEGER NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (recording, first_sample)
) STRICT, WITHOUT ROWID;

CREATE TABLE event (
    seq INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    recording TEXT NOT NULL REFERENCES recording (id) ON DELETE CASCADE,
    onset_s REAL NOT NULL,
    duration_s REAL NOT NULL,
    text TEXT NOT NULL,
    late INTEGER NOT NULL -- 1 if added after the recording ended
) STRICT;
CREATE INDEX event_recording ON event (recording);
CREATE INDEX event_late ON event (late) WHERE late = 1;

CREATE TABLE notice (
    recording TEXT NOT NULL REFERENCES recording (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    onset_s REAL NOT NULL,
    kind TEXT NOT NULL,
    text TEXT NOT NULL,
    PRIMARY KEY (recording, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE trend (
    recording TEXT NOT NULL REFERENCES recording (id) ON DELETE CASCADE,
    time_s REAL NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (recording, time_s)
) STRICT, WITHOUT ROWID;

CREATE TABLE result (
    seq INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    patient TEXT NOT NULL COLLATE NOCASE REFERENCES patient,
    recording TEXT REFERENCES recording (id) ON DELETE CASCADE,
    kind TEXT NOT NULL,
    settings TEXT NOT NULL,
    version TEXT NOT NULL,
    models TEXT NOT NULL,
    json TEXT NOT NULL
) STRICT;
CREATE INDEX result_recording ON result (recording, kind);
CREATE INDEX result_patient ON result (patient, kind);

CREATE TABLE fact (
    id TEXT PRIMARY KEY,
    patient TEXT NOT NULL COLLATE NOCASE REFERENCES patient,
    kind TEXT NOT NULL,
    key TEXT NOT NULL,
    revision INTEGER NOT NULL,
    parents TEXT NOT NULL, -- ids of the revisions that this one replaces, with spaces between
    json TEXT, -- null withdraws the fact
    written TEXT NOT NULL -- wall time, only an annotation
) STRICT, WITHOUT ROWID;
CREATE INDEX fact_patient ON fact (patient, kind, key);

CREATE TABLE erasure (
    id TEXT PRIMARY KEY, -- digest of the study code
    done INTEGER NOT NULL DEFAULT 0
) STRICT, WITHOUT ROWID;

CREATE TABLE peer (
    fingerprint TEXT PRIMARY KEY,
    role TEXT NOT NULL, -- hub or unit
    name TEXT NOT NULL,
    signing_key TEXT NOT NULL,
    recipient TEXT NOT NULL,
    revoked INTEGER NOT NULL DEFAULT 0,
    round INTEGER NOT NULL DEFAULT 0, -- rises when the unit sends everything again
    edition INTEGER NOT NULL DEFAULT 0 -- of the hub's models and profiles
) STRICT, WITHOUT ROWID;

-- On a unit, what the hub's receipts name. On a hub, what each unit has delivered.
CREATE TABLE receipt (
    peer TEXT NOT NULL REFERENCES peer ON DELETE CASCADE,
    item TEXT NOT NULL,
    PRIMARY KEY (peer, item)
) STRICT, WITHOUT ROWID;

-- On a unit, the files it has written to sticks. On a hub, those it has imported.
CREATE TABLE bundle (
    name TEXT PRIMARY KEY,
    items TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE setting (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT, WITHOUT ROWID;
