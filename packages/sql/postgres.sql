-- The functions of @ids/sql. Safe to run twice.
DO $_ids$
DECLARE
  callers_path pg_catalog.text := pg_catalog.current_setting('search_path');
BEGIN

PERFORM pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true), pg_catalog.pg_advisory_xact_lock(x'406964732f73716c'::pg_catalog.int8);

IF pg_catalog.to_regnamespace('"ids"') IS NULL THEN
  BEGIN
    CREATE SCHEMA "ids";
    -- A role that inserts needs this if a column's default calls a helper by name.
    GRANT USAGE ON SCHEMA "ids" TO PUBLIC;
  EXCEPTION WHEN duplicate_schema THEN -- Another session created it while this one waited for the lock.
  END;
END IF;

CREATE OR REPLACE FUNCTION "ids".ulid_to_uuid(ulid text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  value_of CONSTANT bytea := E'\\x00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010203040506070809000000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f0000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f';
  id bytea := convert_to(ulid, 'SQL_ASCII');
BEGIN
  IF length(id) <> 26 OR id >= '8' OR btrim(id, '0123456789ABCDEFGHJKMNPQRSTVWXYZabcdefghjkmnpqrstvwxyz'::bytea) <> '' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'ULID must be 26 symbols of 0-9 and A-Z less I L O U, the first at most 7; got ' || CASE WHEN pg_typeof(ulid) = 'text'::regtype AND length(ulid::text) > 12
        THEN quote_literal(left(ulid::text, 12)) || '... (' || length(ulid::text) || ' characters)'
        ELSE quote_literal(left(ulid::text, 64)) END;
  END IF;
  RETURN encode(int8send((get_byte(value_of, get_byte(id, 0))::bigint << 61)
    | (get_byte(value_of, get_byte(id, 1))::bigint << 56)
    | (get_byte(value_of, get_byte(id, 2))::bigint << 51)
    | (get_byte(value_of, get_byte(id, 3))::bigint << 46)
    | (get_byte(value_of, get_byte(id, 4))::bigint << 41)
    | (get_byte(value_of, get_byte(id, 5))::bigint << 36)
    | (get_byte(value_of, get_byte(id, 6))::bigint << 31)
    | (get_byte(value_of, get_byte(id, 7))::bigint << 26)
    | (get_byte(value_of, get_byte(id, 8))::bigint << 21)
    | (get_byte(value_of, get_byte(id, 9))::bigint << 16)
    | (get_byte(value_of, get_byte(id, 10))::bigint << 11)
    | (get_byte(value_of, get_byte(id, 11))::bigint << 6)
    | (get_byte(value_of, get_byte(id, 12))::bigint << 1)
    | (get_byte(value_of, get_byte(id, 13))::bigint >> 4))
    || int8send((get_byte(value_of, get_byte(id, 13))::bigint << 60)
    | (get_byte(value_of, get_byte(id, 14))::bigint << 55)
    | (get_byte(value_of, get_byte(id, 15))::bigint << 50)
    | (get_byte(value_of, get_byte(id, 16))::bigint << 45)
    | (get_byte(value_of, get_byte(id, 17))::bigint << 40)
    | (get_byte(value_of, get_byte(id, 18))::bigint << 35)
    | (get_byte(value_of, get_byte(id, 19))::bigint << 30)
    | (get_byte(value_of, get_byte(id, 20))::bigint << 25)
    | (get_byte(value_of, get_byte(id, 21))::bigint << 20)
    | (get_byte(value_of, get_byte(id, 22))::bigint << 15)
    | (get_byte(value_of, get_byte(id, 23))::bigint << 10)
    | (get_byte(value_of, get_byte(id, 24))::bigint << 5)
    | get_byte(value_of, get_byte(id, 25))::bigint), 'hex')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_to_ulid(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  symbols CONSTANT bytea := '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
  bytes bytea := uuid_send(id);
BEGIN
  RETURN encode(substr(int8send((get_byte(symbols, (get_byte(bytes, 0) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 0) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 1) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 1) << 8) | get_byte(bytes, 2)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 2) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 2) << 8) | get_byte(bytes, 3)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 3) << 8) | get_byte(bytes, 4)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 4) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 4) << 8) | get_byte(bytes, 5)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 5) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 6) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 6) << 8) | get_byte(bytes, 7)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 7) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 7) << 8) | get_byte(bytes, 8)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 8) << 8) | get_byte(bytes, 9)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 9) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 9) << 8) | get_byte(bytes, 10)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 10) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 11) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 11) << 8) | get_byte(bytes, 12)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 12) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 12) << 8) | get_byte(bytes, 13)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 13) << 8) | get_byte(bytes, 14)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 14) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 14) << 8) | get_byte(bytes, 15)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 15) & 31)::bigint << 48)), 1, 26), 'escape');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".typeid_to_uuid(typeid text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  value_of CONSTANT bytea := E'\\x00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010203040506070809000000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f0000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f';
  whole bytea := convert_to(typeid, 'SQL_ASCII');
  id bytea := substr(whole, length(whole) - 25);
  lead bytea := substr(whole, 1, greatest(length(whole) - 27, 0));
BEGIN
  IF length(id) <> 26 OR id >= '8' OR btrim(id, '0123456789abcdefghjkmnpqrstvwxyz'::bytea) <> ''
    OR length(whole) > 26 AND (lead = '' OR substr(whole, length(whole) - 26, 1) <> '_'
      OR length(lead) > 63 OR btrim(lead, '_') <> lead OR btrim(lead, 'etaoinsrucdlmpgbfhvwykjqxz_'::bytea) <> '') THEN
    RAISE invalid_text_representation USING MESSAGE =
      'TypeID must be an optional prefix_ and 26 lower-case base 32 symbols, the first at most 7; got ' || CASE WHEN pg_typeof(typeid) = 'text'::regtype AND length(typeid::text) > 12
        THEN quote_literal(left(typeid::text, 12)) || '... (' || length(typeid::text) || ' characters)'
        ELSE quote_literal(left(typeid::text, 64)) END;
  END IF;
  RETURN encode(int8send((get_byte(value_of, get_byte(id, 0))::bigint << 61)
    | (get_byte(value_of, get_byte(id, 1))::bigint << 56)
    | (get_byte(value_of, get_byte(id, 2))::bigint << 51)
    | (get_byte(value_of, get_byte(id, 3))::bigint << 46)
    | (get_byte(value_of, get_byte(id, 4))::bigint << 41)
    | (get_byte(value_of, get_byte(id, 5))::bigint << 36)
    | (get_byte(value_of, get_byte(id, 6))::bigint << 31)
    | (get_byte(value_of, get_byte(id, 7))::bigint << 26)
    | (get_byte(value_of, get_byte(id, 8))::bigint << 21)
    | (get_byte(value_of, get_byte(id, 9))::bigint << 16)
    | (get_byte(value_of, get_byte(id, 10))::bigint << 11)
    | (get_byte(value_of, get_byte(id, 11))::bigint << 6)
    | (get_byte(value_of, get_byte(id, 12))::bigint << 1)
    | (get_byte(value_of, get_byte(id, 13))::bigint >> 4))
    || int8send((get_byte(value_of, get_byte(id, 13))::bigint << 60)
    | (get_byte(value_of, get_byte(id, 14))::bigint << 55)
    | (get_byte(value_of, get_byte(id, 15))::bigint << 50)
    | (get_byte(value_of, get_byte(id, 16))::bigint << 45)
    | (get_byte(value_of, get_byte(id, 17))::bigint << 40)
    | (get_byte(value_of, get_byte(id, 18))::bigint << 35)
    | (get_byte(value_of, get_byte(id, 19))::bigint << 30)
    | (get_byte(value_of, get_byte(id, 20))::bigint << 25)
    | (get_byte(value_of, get_byte(id, 21))::bigint << 20)
    | (get_byte(value_of, get_byte(id, 22))::bigint << 15)
    | (get_byte(value_of, get_byte(id, 23))::bigint << 10)
    | (get_byte(value_of, get_byte(id, 24))::bigint << 5)
    | get_byte(value_of, get_byte(id, 25))::bigint), 'hex')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".typeid_to_uuid(typeid text, prefix text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  value_of CONSTANT bytea := E'\\x00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010203040506070809000000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f0000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f';
  whole bytea := convert_to(typeid, 'SQL_ASCII');
  id bytea := substr(whole, length(whole) - 25);
  lead bytea := substr(whole, 1, greatest(length(whole) - 27, 0));
BEGIN
  IF length(id) <> 26 OR id >= '8' OR btrim(id, '0123456789abcdefghjkmnpqrstvwxyz'::bytea) <> ''
    OR length(whole) > 26 AND (lead = '' OR substr(whole, length(whole) - 26, 1) <> '_'
      OR length(lead) > 63 OR btrim(lead, '_') <> lead OR btrim(lead, 'etaoinsrucdlmpgbfhvwykjqxz_'::bytea) <> '') THEN
    RAISE invalid_text_representation USING MESSAGE =
      'TypeID must be an optional prefix_ and 26 lower-case base 32 symbols, the first at most 7; got ' || CASE WHEN pg_typeof(typeid) = 'text'::regtype AND length(typeid::text) > 12
        THEN quote_literal(left(typeid::text, 12)) || '... (' || length(typeid::text) || ' characters)'
        ELSE quote_literal(left(typeid::text, 64)) END;
  END IF;
  IF lead <> convert_to(prefix, 'SQL_ASCII') THEN
    RAISE invalid_text_representation USING MESSAGE =
      'TypeID must be of the prefix ' || quote_literal(left(prefix, 64)) || '; got ' || CASE WHEN pg_typeof(typeid) = 'text'::regtype AND length(typeid::text) > 12
        THEN quote_literal(left(typeid::text, 12)) || '... (' || length(typeid::text) || ' characters)'
        ELSE quote_literal(left(typeid::text, 64)) END;
  END IF;
  RETURN encode(int8send((get_byte(value_of, get_byte(id, 0))::bigint << 61)
    | (get_byte(value_of, get_byte(id, 1))::bigint << 56)
    | (get_byte(value_of, get_byte(id, 2))::bigint << 51)
    | (get_byte(value_of, get_byte(id, 3))::bigint << 46)
    | (get_byte(value_of, get_byte(id, 4))::bigint << 41)
    | (get_byte(value_of, get_byte(id, 5))::bigint << 36)
    | (get_byte(value_of, get_byte(id, 6))::bigint << 31)
    | (get_byte(value_of, get_byte(id, 7))::bigint << 26)
    | (get_byte(value_of, get_byte(id, 8))::bigint << 21)
    | (get_byte(value_of, get_byte(id, 9))::bigint << 16)
    | (get_byte(value_of, get_byte(id, 10))::bigint << 11)
    | (get_byte(value_of, get_byte(id, 11))::bigint << 6)
    | (get_byte(value_of, get_byte(id, 12))::bigint << 1)
    | (get_byte(value_of, get_byte(id, 13))::bigint >> 4))
    || int8send((get_byte(value_of, get_byte(id, 13))::bigint << 60)
    | (get_byte(value_of, get_byte(id, 14))::bigint << 55)
    | (get_byte(value_of, get_byte(id, 15))::bigint << 50)
    | (get_byte(value_of, get_byte(id, 16))::bigint << 45)
    | (get_byte(value_of, get_byte(id, 17))::bigint << 40)
    | (get_byte(value_of, get_byte(id, 18))::bigint << 35)
    | (get_byte(value_of, get_byte(id, 19))::bigint << 30)
    | (get_byte(value_of, get_byte(id, 20))::bigint << 25)
    | (get_byte(value_of, get_byte(id, 21))::bigint << 20)
    | (get_byte(value_of, get_byte(id, 22))::bigint << 15)
    | (get_byte(value_of, get_byte(id, 23))::bigint << 10)
    | (get_byte(value_of, get_byte(id, 24))::bigint << 5)
    | get_byte(value_of, get_byte(id, 25))::bigint), 'hex')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_to_typeid(prefix text, id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  symbols CONSTANT bytea := '0123456789abcdefghjkmnpqrstvwxyz';
  lead bytea := convert_to(prefix, 'SQL_ASCII');
  bytes bytea := uuid_send(id);
BEGIN
  IF length(lead) > 63 OR btrim(lead, '_') <> lead OR btrim(lead, 'etaoinsrucdlmpgbfhvwykjqxz_'::bytea) <> '' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'prefix must be up to 63 of a-z and _, with no _ at either end; got ' || CASE WHEN pg_typeof(prefix) = 'text'::regtype AND length(prefix::text) > 12
        THEN quote_literal(left(prefix::text, 12)) || '... (' || length(prefix::text) || ' characters)'
        ELSE quote_literal(left(prefix::text, 64)) END;
  END IF;
  RETURN CASE lead WHEN '' THEN '' ELSE prefix || '_' END || encode(substr(int8send((get_byte(symbols, (get_byte(bytes, 0) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 0) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 1) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 1) << 8) | get_byte(bytes, 2)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 2) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 2) << 8) | get_byte(bytes, 3)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 3) << 8) | get_byte(bytes, 4)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 4) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 4) << 8) | get_byte(bytes, 5)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 5) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 6) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 6) << 8) | get_byte(bytes, 7)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 7) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 7) << 8) | get_byte(bytes, 8)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 8) << 8) | get_byte(bytes, 9)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 9) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 9) << 8) | get_byte(bytes, 10)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 10) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 11) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 11) << 8) | get_byte(bytes, 12)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 12) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 12) << 8) | get_byte(bytes, 13)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 13) << 8) | get_byte(bytes, 14)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 14) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 14) << 8) | get_byte(bytes, 15)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 15) & 31)::bigint << 48)), 1, 26), 'escape');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".is_ulid(ulid text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  id bytea := convert_to(ulid, 'SQL_ASCII');
BEGIN
  RETURN NOT (length(id) <> 26 OR id >= '8' OR btrim(id, '0123456789ABCDEFGHJKMNPQRSTVWXYZabcdefghjkmnpqrstvwxyz'::bytea) <> '');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".is_typeid(typeid text, prefix text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  whole bytea := convert_to(typeid, 'SQL_ASCII');
  id bytea := substr(whole, length(whole) - 25);
  lead bytea := substr(whole, 1, greatest(length(whole) - 27, 0));
BEGIN
  RETURN lead = convert_to(prefix, 'SQL_ASCII') AND NOT (length(id) <> 26 OR id >= '8' OR btrim(id, '0123456789abcdefghjkmnpqrstvwxyz'::bytea) <> ''
    OR length(whole) > 26 AND (lead = '' OR substr(whole, length(whole) - 26, 1) <> '_'
      OR length(lead) > 63 OR btrim(lead, '_') <> lead OR btrim(lead, 'etaoinsrucdlmpgbfhvwykjqxz_'::bytea) <> ''));
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_time(id uuid) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  hex text := encode(uuid_send(id), 'hex'); ms bigint;
BEGIN
  IF substr(hex, 13, 1) NOT IN ('7', '6', '1') OR substr(hex, 17, 1) NOT IN ('8', '9', 'a', 'b') THEN
    RAISE invalid_text_representation USING MESSAGE =
      'UUID must be of version 1, 6 or 7, which hold a time; got ' || CASE WHEN pg_typeof(id) = 'text'::regtype AND length(id::text) > 12
        THEN quote_literal(left(id::text, 12)) || '... (' || length(id::text) || ' characters)'
        ELSE quote_literal(left(id::text, 64)) END;
  END IF;
  ms := CASE substr(hex, 13, 1)
    WHEN '7' THEN ('x' || substr(hex, 1, 12))::bit(48)::bigint
    WHEN '6' THEN ('x' || substr(left(hex, 12) || substr(hex, 14, 3), 1, 15))::bit(60)::bigint / 10000 - 12219292800000
    ELSE ('x' || substr(substr(hex, 14, 3) || substr(hex, 9, 4) || left(hex, 8), 1, 15))::bit(60)::bigint / 10000 - 12219292800000
  END;
  RETURN timestamptz 'epoch' + ((ms / 3600000) * interval '1 hour'
    + (ms % 3600000) * interval '1 millisecond');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".ulid_time(id uuid) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  ms bigint;
BEGIN
  ms := ('x' || substr(encode(uuid_send(id), 'hex'), 1, 12))::bit(48)::bigint;
  RETURN timestamptz 'epoch' + ((ms / 3600000) * interval '1 hour'
    + (ms % 3600000) * interval '1 millisecond');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".ulid_time(ulid text) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  value_of CONSTANT bytea := E'\\x00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010203040506070809000000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f0000000000000a0b0c0d0e0f101100121300141500161718191a001b1c1d1e1f';
  id bytea := convert_to(ulid, 'SQL_ASCII'); ms bigint;
BEGIN
  IF length(id) <> 26 OR id >= '8' OR btrim(id, '0123456789ABCDEFGHJKMNPQRSTVWXYZabcdefghjkmnpqrstvwxyz'::bytea) <> '' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'ULID must be 26 symbols of 0-9 and A-Z less I L O U, the first at most 7; got ' || CASE WHEN pg_typeof(ulid) = 'text'::regtype AND length(ulid::text) > 12
        THEN quote_literal(left(ulid::text, 12)) || '... (' || length(ulid::text) || ' characters)'
        ELSE quote_literal(left(ulid::text, 64)) END;
  END IF;
  ms := ((get_byte(value_of, get_byte(id, 0))::bigint << 45)
    | (get_byte(value_of, get_byte(id, 1))::bigint << 40)
    | (get_byte(value_of, get_byte(id, 2))::bigint << 35)
    | (get_byte(value_of, get_byte(id, 3))::bigint << 30)
    | (get_byte(value_of, get_byte(id, 4))::bigint << 25)
    | (get_byte(value_of, get_byte(id, 5))::bigint << 20)
    | (get_byte(value_of, get_byte(id, 6))::bigint << 15)
    | (get_byte(value_of, get_byte(id, 7))::bigint << 10)
    | (get_byte(value_of, get_byte(id, 8))::bigint << 5)
    | get_byte(value_of, get_byte(id, 9))::bigint);
  RETURN timestamptz 'epoch' + ((ms / 3600000) * interval '1 hour'
    + (ms % 3600000) * interval '1 millisecond');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".objectid_time(id text) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  ms bigint;
BEGIN
  IF octet_length(id) <> 24 OR btrim(convert_to(id, 'SQL_ASCII'), '0123456789abcdefABCDEF'::bytea) <> '' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'ObjectId must be 24 hex digits; got ' || CASE WHEN pg_typeof(id) = 'text'::regtype AND length(id::text) > 12
        THEN quote_literal(left(id::text, 12)) || '... (' || length(id::text) || ' characters)'
        ELSE quote_literal(left(id::text, 64)) END;
  END IF;
  ms := ('x' || substr(id, 1, 8))::bit(32)::bigint * 1000;
  RETURN timestamptz 'epoch' + ((ms / 3600000) * interval '1 hour'
    + (ms % 3600000) * interval '1 millisecond');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".snowflake_time(id bigint, epoch_ms bigint DEFAULT 1704067200000, shift int DEFAULT 22) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  ms bigint;
BEGIN
  IF epoch_ms NOT BETWEEN 0 AND 8640000000000000 THEN
    RAISE invalid_text_representation USING MESSAGE =
      'epoch_ms must be from 0 to 8640000000000000; got ' || CASE WHEN pg_typeof(epoch_ms) = 'text'::regtype AND length(epoch_ms::text) > 12
        THEN quote_literal(left(epoch_ms::text, 12)) || '... (' || length(epoch_ms::text) || ' characters)'
        ELSE quote_literal(left(epoch_ms::text, 64)) END;
  END IF;
  IF shift NOT BETWEEN 0 AND 62 THEN
    RAISE invalid_text_representation USING MESSAGE =
      'shift must be from 0 to 62; got ' || CASE WHEN pg_typeof(shift) = 'text'::regtype AND length(shift::text) > 12
        THEN quote_literal(left(shift::text, 12)) || '... (' || length(shift::text) || ' characters)'
        ELSE quote_literal(left(shift::text, 64)) END;
  END IF;
  IF id < 0 OR (id >> shift) > 8640000000000000 - epoch_ms THEN
    RAISE invalid_text_representation USING MESSAGE =
      'Snowflake must be from 0, and within its layout; got ' || CASE WHEN pg_typeof(id) = 'text'::regtype AND length(id::text) > 12
        THEN quote_literal(left(id::text, 12)) || '... (' || length(id::text) || ' characters)'
        ELSE quote_literal(left(id::text, 64)) END;
  END IF;
  ms := (id >> shift) + epoch_ms;
  RETURN timestamptz 'epoch' + ((ms / 3600000) * interval '1 hour'
    + (ms % 3600000) * interval '1 millisecond');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_v7_lower(at timestamptz) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  us bigint;
BEGIN
  IF at < 'epoch' OR at >= '10889-08-02 05:31:50.656+00' THEN
    IF at = '-infinity' THEN RETURN '00000000000070008000000000000000'::uuid; END IF;
    IF at = 'infinity' THEN RETURN 'ffffffffffff70008000000000000000'::uuid; END IF;
    RAISE invalid_text_representation USING MESSAGE =
      'time must be from 1970 to 2^48-1 ms later; got ' || CASE WHEN pg_typeof((at AT TIME ZONE 'UTC')) = 'text'::regtype AND length((at AT TIME ZONE 'UTC')::text) > 12
        THEN quote_literal(left((at AT TIME ZONE 'UTC')::text, 12)) || '... (' || length((at AT TIME ZONE 'UTC')::text) || ' characters)'
        ELSE quote_literal(left((at AT TIME ZONE 'UTC')::text, 64)) END;
  END IF;
  us := ('x' || encode(timestamptz_send(at), 'hex'))::bit(64)::bigint + 946684800000000;
  RETURN encode(int8send(((us / 1000) << 16) | 28672 | (0)) || decode('8000000000000000', 'hex'), 'hex')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_v7_upper(at timestamptz) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  us bigint;
BEGIN
  IF at < 'epoch' OR at >= '10889-08-02 05:31:50.656+00' THEN
    IF at = '-infinity' THEN RETURN '0000000000007fffbfffffffffffffff'::uuid; END IF;
    IF at = 'infinity' THEN RETURN 'ffffffffffff7fffbfffffffffffffff'::uuid; END IF;
    RAISE invalid_text_representation USING MESSAGE =
      'time must be from 1970 to 2^48-1 ms later; got ' || CASE WHEN pg_typeof((at AT TIME ZONE 'UTC')) = 'text'::regtype AND length((at AT TIME ZONE 'UTC')::text) > 12
        THEN quote_literal(left((at AT TIME ZONE 'UTC')::text, 12)) || '... (' || length((at AT TIME ZONE 'UTC')::text) || ' characters)'
        ELSE quote_literal(left((at AT TIME ZONE 'UTC')::text, 64)) END;
  END IF;
  us := ('x' || encode(timestamptz_send(at), 'hex'))::bit(64)::bigint + 946684800000000;
  RETURN encode(int8send(((us / 1000) << 16) | 28672 | (4095)) || decode('bfffffffffffffff', 'hex'), 'hex')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_v8_from(name text, namespace uuid) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  sum bytea := sha256(uuid_send(namespace) || convert_to(name, 'UTF8'));
BEGIN
  RETURN encode(set_byte(substr(sum, 1, 8), 6, (get_byte(sum, 6) & 15) | 128)
    || set_byte(substr(sum, 9, 8), 0, (get_byte(sum, 8) & 63) | 128), 'hex')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_v7_from(at timestamptz, name text, namespace uuid) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  sum bytea := sha256(uuid_send(namespace) || convert_to(name, 'UTF8')); us bigint;
BEGIN
  IF at < 'epoch' OR at >= '10889-08-02 05:31:50.656+00' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'time must be from 1970 to 2^48-1 ms later; got ' || CASE WHEN pg_typeof((at AT TIME ZONE 'UTC')) = 'text'::regtype AND length((at AT TIME ZONE 'UTC')::text) > 12
        THEN quote_literal(left((at AT TIME ZONE 'UTC')::text, 12)) || '... (' || length((at AT TIME ZONE 'UTC')::text) || ' characters)'
        ELSE quote_literal(left((at AT TIME ZONE 'UTC')::text, 64)) END;
  END IF;
  us := ('x' || encode(timestamptz_send(at), 'hex'))::bit(64)::bigint + 946684800000000;
  RETURN encode(int8send(((us / 1000) << 16) | 28672 | (((get_byte(sum, 6) & 15) << 8) | get_byte(sum, 7)))
    || set_byte(substr(sum, 9, 8), 0, (get_byte(sum, 8) & 63) | 128), 'hex')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids"._uuid_v7_head(at timestamptz) RETURNS bytea
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  us bigint;
BEGIN
  IF at < 'epoch' OR at >= '10889-08-02 05:31:50.656+00' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'time must be from 1970 to 2^48-1 ms later; got ' || CASE WHEN pg_typeof((at AT TIME ZONE 'UTC')) = 'text'::regtype AND length((at AT TIME ZONE 'UTC')::text) > 12
        THEN quote_literal(left((at AT TIME ZONE 'UTC')::text, 12)) || '... (' || length((at AT TIME ZONE 'UTC')::text) || ' characters)'
        ELSE quote_literal(left((at AT TIME ZONE 'UTC')::text, 64)) END;
  END IF;
  us := ('x' || encode(timestamptz_send(at), 'hex'))::bit(64)::bigint + 946684800000000;
  RETURN int8send(((us / 1000) << 16) | 28672 | (us % 1000 * 4096 / 1000));
END
$ids$;

CREATE OR REPLACE FUNCTION "ids"._ulid(at timestamptz, drawn bytea) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  symbols CONSTANT bytea := '0123456789ABCDEFGHJKMNPQRSTVWXYZ'; us bigint;
BEGIN
  IF at < 'epoch' OR at >= '10889-08-02 05:31:50.656+00' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'time must be from 1970 to 2^48-1 ms later; got ' || CASE WHEN pg_typeof((at AT TIME ZONE 'UTC')) = 'text'::regtype AND length((at AT TIME ZONE 'UTC')::text) > 12
        THEN quote_literal(left((at AT TIME ZONE 'UTC')::text, 12)) || '... (' || length((at AT TIME ZONE 'UTC')::text) || ' characters)'
        ELSE quote_literal(left((at AT TIME ZONE 'UTC')::text, 64)) END;
  END IF;
  us := ('x' || encode(timestamptz_send(at), 'hex'))::bit(64)::bigint + 946684800000000;
  RETURN encode(substr(int8send((get_byte(symbols, (((us / 1000) >> 45) & 31)::int)::bigint << 56)
    | (get_byte(symbols, (((us / 1000) >> 40) & 31)::int)::bigint << 48)
    | (get_byte(symbols, (((us / 1000) >> 35) & 31)::int)::bigint << 40)
    | (get_byte(symbols, (((us / 1000) >> 30) & 31)::int)::bigint << 32)
    | (get_byte(symbols, (((us / 1000) >> 25) & 31)::int)::bigint << 24)
    | (get_byte(symbols, (((us / 1000) >> 20) & 31)::int)::bigint << 16)
    | (get_byte(symbols, (((us / 1000) >> 15) & 31)::int)::bigint << 8)
    | get_byte(symbols, (((us / 1000) >> 10) & 31)::int)::bigint)
    || int8send((get_byte(symbols, (((us / 1000) >> 5) & 31)::int)::bigint << 56)
    | (get_byte(symbols, (((us / 1000) >> 0) & 31)::int)::bigint << 48)
    | (get_byte(symbols, get_byte(drawn, 0) & 31)::bigint << 40)
    | (get_byte(symbols, get_byte(drawn, 1) & 31)::bigint << 32)
    | (get_byte(symbols, get_byte(drawn, 2) & 31)::bigint << 24)
    | (get_byte(symbols, get_byte(drawn, 3) & 31)::bigint << 16)
    | (get_byte(symbols, get_byte(drawn, 4) & 31)::bigint << 8)
    | get_byte(symbols, get_byte(drawn, 5) & 31)::bigint)
    || int8send((get_byte(symbols, (get_byte(drawn, 0) >> 5) | ((get_byte(drawn, 1) >> 6) << 3))::bigint << 56)
    | (get_byte(symbols, get_byte(drawn, 7) & 31)::bigint << 48)
    | (get_byte(symbols, get_byte(drawn, 8) & 31)::bigint << 40)
    | (get_byte(symbols, get_byte(drawn, 9) & 31)::bigint << 32)
    | (get_byte(symbols, get_byte(drawn, 10) & 31)::bigint << 24)
    | (get_byte(symbols, get_byte(drawn, 11) & 31)::bigint << 16)
    | (get_byte(symbols, get_byte(drawn, 12) & 31)::bigint << 8)
    | get_byte(symbols, get_byte(drawn, 13) & 31)::bigint)
    || int8send((get_byte(symbols, get_byte(drawn, 14) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(drawn, 15) & 31)::bigint << 48)), 1, 26), 'escape');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids"._typeid(prefix text, at timestamptz, drawn bytea) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  symbols CONSTANT bytea := '0123456789abcdefghjkmnpqrstvwxyz';
  lead bytea := convert_to(prefix, 'SQL_ASCII');
  bytes bytea; us bigint;
BEGIN
  IF at < 'epoch' OR at >= '10889-08-02 05:31:50.656+00' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'time must be from 1970 to 2^48-1 ms later; got ' || CASE WHEN pg_typeof((at AT TIME ZONE 'UTC')) = 'text'::regtype AND length((at AT TIME ZONE 'UTC')::text) > 12
        THEN quote_literal(left((at AT TIME ZONE 'UTC')::text, 12)) || '... (' || length((at AT TIME ZONE 'UTC')::text) || ' characters)'
        ELSE quote_literal(left((at AT TIME ZONE 'UTC')::text, 64)) END;
  END IF;
  us := ('x' || encode(timestamptz_send(at), 'hex'))::bit(64)::bigint + 946684800000000;
  bytes := int8send(((us / 1000) << 16) | 28672 | (us % 1000 * 4096 / 1000)) || substr(drawn, 9);
  IF length(lead) > 63 OR btrim(lead, '_') <> lead OR btrim(lead, 'etaoinsrucdlmpgbfhvwykjqxz_'::bytea) <> '' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'prefix must be up to 63 of a-z and _, with no _ at either end; got ' || CASE WHEN pg_typeof(prefix) = 'text'::regtype AND length(prefix::text) > 12
        THEN quote_literal(left(prefix::text, 12)) || '... (' || length(prefix::text) || ' characters)'
        ELSE quote_literal(left(prefix::text, 64)) END;
  END IF;
  RETURN CASE lead WHEN '' THEN '' ELSE prefix || '_' END || encode(substr(int8send((get_byte(symbols, (get_byte(bytes, 0) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 0) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 1) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 1) << 8) | get_byte(bytes, 2)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 2) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 2) << 8) | get_byte(bytes, 3)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 3) << 8) | get_byte(bytes, 4)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 4) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 4) << 8) | get_byte(bytes, 5)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 5) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 6) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 6) << 8) | get_byte(bytes, 7)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 7) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 7) << 8) | get_byte(bytes, 8)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 8) << 8) | get_byte(bytes, 9)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 9) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 9) << 8) | get_byte(bytes, 10)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 10) & 31)::bigint << 48)
    | (get_byte(symbols, (get_byte(bytes, 11) >> 3) & 31)::bigint << 40)
    | (get_byte(symbols, (((get_byte(bytes, 11) << 8) | get_byte(bytes, 12)) >> 6) & 31)::bigint << 32)
    | (get_byte(symbols, (get_byte(bytes, 12) >> 1) & 31)::bigint << 24)
    | (get_byte(symbols, (((get_byte(bytes, 12) << 8) | get_byte(bytes, 13)) >> 4) & 31)::bigint << 16)
    | (get_byte(symbols, (((get_byte(bytes, 13) << 8) | get_byte(bytes, 14)) >> 7) & 31)::bigint << 8)
    | get_byte(symbols, (get_byte(bytes, 14) >> 2) & 31)::bigint)
    || int8send((get_byte(symbols, (((get_byte(bytes, 14) << 8) | get_byte(bytes, 15)) >> 5) & 31)::bigint << 56)
    | (get_byte(symbols, get_byte(bytes, 15) & 31)::bigint << 48)), 1, 26), 'escape');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids"._nanoid(size int, drawn bytea) RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  parts text[];
BEGIN
  IF size NOT BETWEEN 0 AND 1048576 THEN
    RAISE invalid_text_representation USING MESSAGE =
      'size must be from 0 to 1048576; got ' || CASE WHEN pg_typeof(size) = 'text'::regtype AND length(size::text) > 12
        THEN quote_literal(left(size::text, 12)) || '... (' || length(size::text) || ' characters)'
        ELSE quote_literal(left(size::text, 64)) END;
  END IF;
  FOR part IN 1..(size + 15) / 16 LOOP
    parts[part] := encode(substr(overlay(CASE part WHEN 1 THEN drawn ELSE uuid_send(gen_random_uuid()) END PLACING '' FROM 7 FOR 3), 1, 12), 'base64');
  END LOOP;
  RETURN translate(left(array_to_string(parts, ''), size), '+/', '-_');
END
$ids$;

-- A role that may call a generator must be able to call its helper. The helpers access no data.
GRANT EXECUTE ON FUNCTION "ids"._uuid_v7_head(at timestamptz),
  "ids"._ulid(at timestamptz, drawn bytea),
  "ids"._typeid(prefix text, at timestamptz, drawn bytea),
  "ids"._nanoid(size int, drawn bytea) TO PUBLIC;

CREATE OR REPLACE FUNCTION "ids".uuid_v7(at timestamptz DEFAULT pg_catalog.clock_timestamp()) RETURNS uuid
LANGUAGE sql VOLATILE PARALLEL SAFE
AS $ids$
  SELECT pg_catalog.encode(pg_catalog.byteacat("ids"._uuid_v7_head($1), pg_catalog.substr(pg_catalog.uuid_send(pg_catalog.gen_random_uuid()), 9)), 'hex')::pg_catalog.uuid
$ids$;

CREATE OR REPLACE FUNCTION "ids".ulid(at timestamptz DEFAULT pg_catalog.clock_timestamp()) RETURNS text
LANGUAGE sql VOLATILE PARALLEL SAFE
AS $ids$
  SELECT "ids"._ulid($1, pg_catalog.uuid_send(pg_catalog.gen_random_uuid()))
$ids$;

CREATE OR REPLACE FUNCTION "ids".typeid(prefix text) RETURNS text
LANGUAGE sql VOLATILE PARALLEL SAFE
AS $ids$
  SELECT "ids"._typeid($1, pg_catalog.clock_timestamp(), pg_catalog.uuid_send(pg_catalog.gen_random_uuid()))
$ids$;

CREATE OR REPLACE FUNCTION "ids".nanoid(size int DEFAULT 21) RETURNS text
LANGUAGE sql VOLATILE PARALLEL SAFE
AS $ids$
  SELECT CASE WHEN pg_catalog.int4ge($1, 0) AND pg_catalog.int4le($1, 21)
    THEN pg_catalog.substr(pg_catalog.replace(pg_catalog.replace(pg_catalog.encode(pg_catalog.overlay(pg_catalog.uuid_send(pg_catalog.gen_random_uuid()), pg_catalog.substr(pg_catalog.uuid_send(pg_catalog.gen_random_uuid()), 1, 3), 7), 'base64'), '+', '-'), '/', '_'), 1, $1)
    ELSE "ids"._nanoid($1, pg_catalog.uuid_send(pg_catalog.gen_random_uuid())) END
$ids$;

PERFORM set_config('search_path', callers_path, true);

END
$_ids$;
