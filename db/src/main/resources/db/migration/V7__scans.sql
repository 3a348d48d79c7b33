-- A PDF or a picture is read in the background, by whichever instance claims it.
create table scan (
    upload_id uuid primary key references upload on delete cascade,
    named_pages text not null,
    state text not null,
    claim uuid,
    attempts integer not null,
    pages_done integer not null,
    pages integer not null,
    touched_at timestamptz not null,
    outcome text not null -- the cells as JSON once it is read, or the key of the message that refused it
);
create index on scan (touched_at) where state in ('WAITING', 'READING');

-- Its file, in parts that are small enough to hold in memory. The upload's own content is empty.
create table scan_part (
    upload_id uuid not null references upload on delete cascade,
    number integer not null,
    content bytea not null,
    primary key (upload_id, number)
);

create table scan_cut_out (
    upload_id uuid not null references upload on delete cascade,
    sheet_row integer not null,
    sheet_column integer not null,
    picture bytea not null,
    primary key (upload_id, sheet_row, sheet_column)
);
