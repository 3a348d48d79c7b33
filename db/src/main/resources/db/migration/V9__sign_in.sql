-- Who must have a second factor.
alter table installation add column second_factor_rule text not null default 'OPTIONAL';

-- Whether someone else chose the password, so that its user must replace it.
alter table account add column password_temporary boolean not null default false;
-- The key that the user's authenticator app shares, and the time step of the last code taken, as none is taken twice.
alter table account add column second_factor_key text;
alter table account add column second_factor_step bigint not null default 0;

-- Where a sign-in came from.
alter table credential add column address text not null default '';
