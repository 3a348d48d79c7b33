-- Derived from the passphrase that an administrator gave for backups. Null while they are not encrypted.
alter table installation add column backup_key text;
