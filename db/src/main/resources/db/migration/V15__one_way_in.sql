-- Every upload has a kind and a state, and waits in one queue.
alter table upload
    add column medium text not null default 'SPREADSHEET',
    add column kind text not null default 'STATEMENTS',
    add column state text not null default 'IN_PREVIEW',
    add column year integer, -- a budget's
    add column version integer, -- of the budget that it was saved as
    add column named_pages text not null default '',
    add column claim uuid,
    add column attempts integer not null default 0,
    add column pages_done integer not null default 0,
    add column pages integer not null default 0,
    add column began_at timestamptz, -- its last turn in the queue
    add column touched_at timestamptz,
    add column refusal text,
    add column basis text, -- a digest of all that its stored reading depends on
    add column summary text,
    add column awaits_record boolean not null default false;

update upload u set medium = 'PAGES', named_pages = s.named_pages,
    state = case s.state when 'DONE' then 'IN_PREVIEW' when 'FAILED' then 'REFUSED' else 'WAITING' end,
    refusal = case s.state when 'FAILED' then json_build_object('type', 'message', 'key', s.outcome)::text end
from scan s where s.upload_id = u.id;

-- Earlier releases kept no findings, so the queue reads each saved file once more to record them.
update upload set state = 'SAVED', awaits_record = true where kept;

create index on upload (organisation_id);
create index on upload (uploaded_at) where state <> 'SAVED';
create index on upload (id) where awaits_record;

-- A file, and what was made of it, in chunks that are small enough to hold in memory.
create table upload_part (
    upload_id uuid not null references upload on delete cascade,
    part text not null,
    number integer not null,
    content bytea not null,
    primary key (upload_id, part, number)
);
insert into upload_part
    select upload_id, 'FILE', number, content from scan_part
    union all
    select id, 'FILE', number, substring(content from number * 1048576 + 1 for 1048576)
    from upload, generate_series(0, (length(content) - 1) / 1048576) number where length(content) > 0
    union all
    select upload_id, 'CELLS', 0, convert_to('{"scan":' || outcome || '}', 'UTF8') from scan where state = 'DONE';

-- Where each amount of a saved file stood. The year is that of its column, and the amount has no sign.
create table upload_cell (
    upload_id uuid not null references upload on delete cascade,
    year integer not null,
    name text not null,
    amount numeric not null,
    sheet text not null,
    sheet_row integer not null,
    sheet_column integer not null,
    page integer not null, -- 0 in a spreadsheet
    primary key (upload_id, year, name, amount)
);

-- The lines saved from scans are tied to their cells here, by name and amount, so that no later reader can move them.
-- Names are compared by their consonants, since the reader mends misplaced vowels and tone marks. A name that wraps is known by either part.
with spot as (
    select s.upload_id, (j->>'row')::integer as sheet_row, (j->>'column')::integer as sheet_column, (j->>'page')::integer as page,
        j->>'text' as text, coalesce(j->'others', '[]') as others, u.mends::jsonb as mends,
        regexp_replace(lower(j->>'text'), '[^a-zก-ฮ]', '', 'g') as letters
    from scan s join upload u on u.id = s.upload_id,
        jsonb_array_elements(case when s.state = 'DONE' and u.kept then replace(s.outcome, '\u0000', '')::jsonb->'spots' end) j
), reading as (
    -- As it was first read, in the other ways, and as a user typed it.
    select spot.*, case when digits ~ '^\d+(\.\d+)?$' then digits::numeric when said = '-' then 0 end as amount
    from spot, lateral (
        select text as said
        union select jsonb_array_elements_text(others)
        union select typed->>'text' from jsonb_array_elements(mends->'rows') mend, jsonb_array_elements(mend->'amounts') typed
            where mend->>'row' ~ ('^\D*\d+\D+' || sheet_row || '(\D|$)') and (typed->>'column')::integer = sheet_column
    ) ways, regexp_replace(said, '[^0-9.]', '', 'g') digits
    where lower(said) !~ '[a-zก-ฮ]'
), line as (
    select distinct y.upload_id, coalesce(left(y.content::json->>'end', 4)::integer, y.year) as year,
        j->>'name' as name, abs((j->>'amount')::numeric) as amount,
        regexp_replace(lower(j->>'name'), '[^a-zก-ฮ]', '', 'g') as letters
    from fiscal_year_aud y join scan s on s.upload_id = y.upload_id, json_array_elements(y.content::json->'lines') j
)
insert into upload_cell
select distinct on (l.upload_id, l.year, l.name, l.amount) l.upload_id, l.year, l.name, l.amount, '', r.sheet_row, r.sheet_column, r.page
from line l
    join spot n on n.upload_id = l.upload_id and n.letters <> ''
        and (n.letters = l.letters or (length(n.letters) > 5 and n.letters in (left(l.letters, length(n.letters)), right(l.letters, length(n.letters)))))
    join reading r on r.upload_id = n.upload_id and r.sheet_row = n.sheet_row and r.sheet_column > n.sheet_column
        and l.amount in (r.amount, r.amount * 1000, r.amount * 1000000)
order by l.upload_id, l.year, l.name, l.amount, n.letters = l.letters desc, r.sheet_row,
    exists (select from spot h where h.upload_id = r.upload_id and h.page = r.page and h.sheet_column = r.sheet_column
        and h.sheet_row < r.sheet_row and h.text ~ ('(^|[^0-9,.])(' || l.year || '|' || (l.year - 543) || ')($|[^0-9,.])')) desc,
    r.sheet_column;

alter table scan_cut_out rename to upload_cut_out;
drop table scan_part, scan;
alter table upload drop column content, drop column kept;
