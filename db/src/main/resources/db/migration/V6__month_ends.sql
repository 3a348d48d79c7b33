-- The month, from 1, in which an organisation's fiscal year ends; null until someone says.
alter table organisation add column year_end integer check (year_end between 1 and 12);

-- A month-end is kept as a year is. Both columns are null for a year's own statements.
alter table fiscal_year add column month_end text, add column months integer;
alter table fiscal_year_aud add column month_end text, add column months integer;

alter table fiscal_year drop constraint fiscal_year_organisation_id_year_key;
create unique index on fiscal_year (organisation_id, year, coalesce(month_end, ''));
create unique index on fiscal_year (organisation_id, month_end) where month_end is not null;

-- Files that were sent together share a batch.
alter table upload add column batch uuid;
