-- Medium was filled in for whoever chose nothing, so only another size shows that someone chose.
alter table organisation add column size_chosen boolean not null default false;
update organisation set size_chosen = example or size_class <> 'MEDIUM';
