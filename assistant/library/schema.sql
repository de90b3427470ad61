-- Format 1. Libraries in it must open for ever, so a change is a to_format_N.sql file, which new libraries get too.
CREATE TABLE reports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    sha256 TEXT NOT NULL UNIQUE,
    file TEXT NOT NULL,
    size INTEGER NOT NULL,
    added_at TEXT NOT NULL,
    read_at TEXT NOT NULL,
    read_by TEXT NOT NULL,
    periods TEXT NOT NULL,
    reading TEXT NOT NULL
);
CREATE TABLE pages (
    report INTEGER NOT NULL REFERENCES reports ON DELETE CASCADE,
    page INTEGER NOT NULL,
    text TEXT NOT NULL
);
CREATE INDEX pages_by_report ON pages (report, page);
CREATE TABLE corrections (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    made_at TEXT NOT NULL,
    report INTEGER REFERENCES reports ON DELETE CASCADE,
    bank TEXT NOT NULL,
    bank_type TEXT NOT NULL,
    period_end TEXT NOT NULL,
    months INTEGER NOT NULL,
    scope TEXT NOT NULL,
    name TEXT NOT NULL,
    value TEXT NOT NULL
);
CREATE TABLE undone (
    correction INTEGER PRIMARY KEY REFERENCES corrections ON DELETE CASCADE,
    undone_at TEXT NOT NULL
);
CREATE TABLE assessments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    saved_at TEXT NOT NULL,
    saved_by TEXT NOT NULL,
    bank TEXT NOT NULL,
    period_end TEXT NOT NULL,
    scope TEXT NOT NULL,
    scheme TEXT NOT NULL,
    basis TEXT NOT NULL,
    headline TEXT NOT NULL,
    bands TEXT NOT NULL,
    result TEXT NOT NULL
);
CREATE TABLE sources (
    assessment INTEGER NOT NULL REFERENCES assessments ON DELETE CASCADE,
    report INTEGER NOT NULL REFERENCES reports,
    PRIMARY KEY (assessment, report)
);
