-- What each form last sent and where that led, so that sending it again does nothing twice.
create table sent_form (
    form text primary key,
    content text not null, -- a digest, salted by the form's own secret
    led_to text, -- null while it is being carried out
    sent_at timestamptz not null
);
