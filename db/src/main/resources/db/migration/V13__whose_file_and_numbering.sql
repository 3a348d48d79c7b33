-- The name printed above a saved file's statements, which staff thereby took for their organisation's.
alter table upload add column issuer text;

-- Whether staff have seen the month-ends that don't count from the year-end as it is now set, and left them so.
alter table organisation add column numbering_confirmed boolean not null default false;
