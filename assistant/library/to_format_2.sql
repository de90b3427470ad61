-- From format 1. A reading's JSON gained fields and names of checks, which the older reader would refuse.
CREATE TABLE printed_tables (
    report INTEGER NOT NULL REFERENCES reports ON DELETE CASCADE,
    page INTEGER NOT NULL,
    content TEXT NOT NULL
);
CREATE INDEX printed_tables_by_report ON printed_tables (report, page);
ALTER TABLE corrections ADD COLUMN evidence TEXT NOT NULL DEFAULT '[]';
ALTER TABLE corrections ADD COLUMN checked INTEGER NOT NULL DEFAULT 0;
