-- What users said that the columns of a kind of file hold. The layout is its headings, which may be too long for an index.
create table remembered_layout (
    organisation_id bigint not null references organisation,
    kind text not null,
    layout text not null,
    answers text not null
);
create unique index on remembered_layout (organisation_id, kind, md5(layout));
