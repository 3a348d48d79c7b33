-- An organisation that an upload made takes its name from the first file that is saved.
alter table organisation add column awaits_name boolean not null default false;

-- Whether its manager has joined the anonymous pool of peers.
alter table organisation add column pooled boolean not null default false;
