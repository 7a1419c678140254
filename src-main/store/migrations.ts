/** "LnLs", in the file's header. */
export const APPLICATION_ID = 0x4c6e4c73;

/** Step N takes a workspace from format N to N + 1. A released step never changes. */
export const MIGRATIONS = [
  `CREATE TABLE datasets (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     name TEXT NOT NULL,
     created_at TEXT NOT NULL,
     details TEXT NOT NULL
   );
   CREATE TABLE items (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     kind TEXT NOT NULL,
     dataset_id INTEGER REFERENCES datasets ON DELETE CASCADE,
     parent_id INTEGER REFERENCES items ON DELETE CASCADE,
     name TEXT NOT NULL,
     created_at TEXT NOT NULL,
     body TEXT NOT NULL
   );
   CREATE TABLE attachments (
     dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
     name TEXT NOT NULL,
     part INTEGER NOT NULL,
     bytes BLOB NOT NULL,
     UNIQUE (dataset_id, name, part)
   );`,
];
