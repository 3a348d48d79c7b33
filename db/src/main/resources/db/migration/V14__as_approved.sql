-- An approved period is read with the rest of its organisation as that stood on approval.
create index on fiscal_year_aud (organisation_id, year);
create index on document_aud (organisation_id, kind, year);

-- The size class that the year was scored in. Summaries are made again at start.
delete from year_summary;
alter table year_summary add column size_class text not null;
