-- Each year's figures, worked out when it is written, so that a league table reads no statements.
-- Derived data: a row that is missing, or has another layout, is made again at start.
create table year_summary (
    year integer not null,
    organisation_id bigint not null references organisation,
    layout integer not null,
    grade text not null,
    measures double precision[] not null,
    primary key (year, organisation_id)
);
