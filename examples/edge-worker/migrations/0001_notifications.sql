-- Version 1 of the tables. A change is a new file here, never an edit of this one.
CREATE TABLE IF NOT EXISTS notifications (
  message_id TEXT PRIMARY KEY,
  sender_bpn TEXT NOT NULL,
  received_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')),
  body TEXT NOT NULL
);
