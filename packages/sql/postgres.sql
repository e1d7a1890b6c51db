-- The functions of @ids/sql. Safe to run twice.
DO $_ids$
BEGIN
  IF pg_catalog.to_regnamespace($ids$"ids"$ids$) IS NULL THEN CREATE SCHEMA "ids"; END IF;
END
$_ids$;

CREATE OR REPLACE FUNCTION "ids".ulid_to_uuid(ulid text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  symbols CONSTANT text := '0123456789ABCDEFGHJKMNPQRSTVWXYZ'; id text := upper(ulid COLLATE "C");
BEGIN
  IF id COLLATE "C" !~ '^[0-7][0-9A-HJKMNP-TV-Z]{25}$' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'ULID must be 26 symbols of 0-9 and A-Z less I L O U, the first at most 7; got ' || quote_literal(left(ulid::text, 64));
  END IF;
  RETURN (lpad(to_hex(((strpos(symbols, substr(id, 1, 1)) - 1)::bigint << 5)
    | ((strpos(symbols, substr(id, 2, 1)) - 1)::bigint << 0)), 2, '0')
    || lpad(to_hex(((strpos(symbols, substr(id, 3, 1)) - 1)::bigint << 55)
    | ((strpos(symbols, substr(id, 4, 1)) - 1)::bigint << 50)
    | ((strpos(symbols, substr(id, 5, 1)) - 1)::bigint << 45)
    | ((strpos(symbols, substr(id, 6, 1)) - 1)::bigint << 40)
    | ((strpos(symbols, substr(id, 7, 1)) - 1)::bigint << 35)
    | ((strpos(symbols, substr(id, 8, 1)) - 1)::bigint << 30)
    | ((strpos(symbols, substr(id, 9, 1)) - 1)::bigint << 25)
    | ((strpos(symbols, substr(id, 10, 1)) - 1)::bigint << 20)
    | ((strpos(symbols, substr(id, 11, 1)) - 1)::bigint << 15)
    | ((strpos(symbols, substr(id, 12, 1)) - 1)::bigint << 10)
    | ((strpos(symbols, substr(id, 13, 1)) - 1)::bigint << 5)
    | ((strpos(symbols, substr(id, 14, 1)) - 1)::bigint << 0)), 15, '0')
    || lpad(to_hex(((strpos(symbols, substr(id, 15, 1)) - 1)::bigint << 55)
    | ((strpos(symbols, substr(id, 16, 1)) - 1)::bigint << 50)
    | ((strpos(symbols, substr(id, 17, 1)) - 1)::bigint << 45)
    | ((strpos(symbols, substr(id, 18, 1)) - 1)::bigint << 40)
    | ((strpos(symbols, substr(id, 19, 1)) - 1)::bigint << 35)
    | ((strpos(symbols, substr(id, 20, 1)) - 1)::bigint << 30)
    | ((strpos(symbols, substr(id, 21, 1)) - 1)::bigint << 25)
    | ((strpos(symbols, substr(id, 22, 1)) - 1)::bigint << 20)
    | ((strpos(symbols, substr(id, 23, 1)) - 1)::bigint << 15)
    | ((strpos(symbols, substr(id, 24, 1)) - 1)::bigint << 10)
    | ((strpos(symbols, substr(id, 25, 1)) - 1)::bigint << 5)
    | ((strpos(symbols, substr(id, 26, 1)) - 1)::bigint << 0)), 15, '0'))::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_to_ulid(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  symbols CONSTANT text := '0123456789ABCDEFGHJKMNPQRSTVWXYZ'; hex text := encode(uuid_send(id), 'hex');
  top bigint := ('x' || substr(hex, 1, 2))::bit(8)::bigint;
  high bigint := ('x' || substr(hex, 3, 15))::bit(60)::bigint;
  low bigint := ('x' || substr(hex, 18, 15))::bit(60)::bigint;
BEGIN
  RETURN substr(symbols, ((top >> 5) & 31)::int + 1, 1)
    || substr(symbols, ((top >> 0) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 55) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 50) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 45) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 40) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 35) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 30) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 25) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 20) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 15) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 10) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 5) & 31)::int + 1, 1)
    || substr(symbols, ((high >> 0) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 55) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 50) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 45) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 40) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 35) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 30) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 25) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 20) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 15) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 10) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 5) & 31)::int + 1, 1)
    || substr(symbols, ((low >> 0) & 31)::int + 1, 1);
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".typeid_to_uuid(typeid text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  IF typeid COLLATE "C" !~ '^([a-z]([a-z_]{0,61}[a-z]){0,1}_){0,1}[0-7][0-9a-hjkmnp-tv-z]{25}$' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'TypeID must be an optional prefix_ and 26 lower-case base 32 symbols, the first at most 7; got ' || quote_literal(left(typeid::text, 64));
  END IF;
  RETURN "ids".ulid_to_uuid(right(typeid, 26));
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".typeid_to_uuid(typeid text, prefix text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  id uuid := "ids".typeid_to_uuid(typeid);
BEGIN
  IF left(typeid, -27) COLLATE "C" <> prefix THEN
    RAISE invalid_text_representation USING MESSAGE =
      'TypeID must be of the prefix ' || quote_literal(left(prefix, 64)) || '; got ' || quote_literal(left(typeid::text, 64));
  END IF;
  RETURN id;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_to_typeid(prefix text, id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  IF prefix COLLATE "C" !~ '^([a-z]([a-z_]{0,61}[a-z]){0,1}){0,1}$' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'prefix must be up to 63 of a-z and _, with no _ at either end; got ' || quote_literal(left(prefix::text, 64));
  END IF;
  RETURN ltrim(prefix || '_', '_') || lower("ids".uuid_to_ulid(id) COLLATE "C");
END
$ids$;

CREATE OR REPLACE FUNCTION "ids"._from_ms(ms bigint) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  RETURN (timestamp 'epoch' + make_interval(days => (ms / 86400000)::int)
    + (ms % 86400000) * interval '1 millisecond') AT TIME ZONE 'UTC';
END
$ids$;

CREATE OR REPLACE FUNCTION "ids"._time_hex(at timestamptz) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  utc timestamp := at AT TIME ZONE 'UTC';
BEGIN
  IF at < 'epoch' OR at >= "ids"._from_ms(281474976710656) THEN
    RAISE invalid_text_representation USING MESSAGE =
      'time must be from 1970 to 2^48-1 ms later; got ' || quote_literal(left(utc::text, 64));
  END IF;
  RETURN lpad(to_hex(date_part('epoch', date_trunc('second', utc))::bigint * 1000
    + date_part('microseconds', utc)::bigint % 1000000 / 1000), 12, '0');
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_time(id uuid) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  hex text := encode(uuid_send(id), 'hex');
BEGIN
  IF hex COLLATE "C" !~ '^.{12}[167]...[89ab].*$' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'UUID must be of version 1, 6 or 7, which hold a time; got ' || quote_literal(left(id::text, 64));
  END IF;
  CASE substr(hex, 13, 1)
    WHEN '7' THEN RETURN "ids"._from_ms(('x' || substr(hex, 1, 12))::bit(48)::bigint);
    WHEN '6' THEN RETURN "ids"._from_ms(('x' || substr(left(hex, 12) || substr(hex, 14, 3), 1, 15))::bit(60)::bigint / 10000 - 12219292800000);
    ELSE RETURN "ids"._from_ms(('x' || substr(substr(hex, 14, 3) || substr(hex, 9, 4) || left(hex, 8), 1, 15))::bit(60)::bigint / 10000 - 12219292800000);
  END CASE;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".ulid_time(id uuid) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  RETURN "ids"._from_ms(('x' || substr(encode(uuid_send(id), 'hex'), 1, 12))::bit(48)::bigint);
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".ulid_time(ulid text) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  RETURN "ids".ulid_time("ids".ulid_to_uuid(ulid));
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".objectid_time(id text) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  IF id COLLATE "C" !~ '^[0-9a-fA-F]{24}$' THEN
    RAISE invalid_text_representation USING MESSAGE =
      'ObjectId must be 24 hex digits; got ' || quote_literal(left(id::text, 64));
  END IF;
  RETURN "ids"._from_ms(('x' || substr(id, 1, 8))::bit(32)::bigint * 1000);
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".snowflake_time(id bigint, epoch_ms bigint DEFAULT 1704067200000, shift int DEFAULT 22) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  IF epoch_ms NOT BETWEEN 0 AND 8640000000000000 THEN
    RAISE invalid_text_representation USING MESSAGE =
      'epoch_ms must be from 0 to 8640000000000000; got ' || quote_literal(left(epoch_ms::text, 64));
  END IF;
  IF shift NOT BETWEEN 0 AND 62 THEN
    RAISE invalid_text_representation USING MESSAGE =
      'shift must be from 0 to 62; got ' || quote_literal(left(shift::text, 64));
  END IF;
  IF id < 0 OR (id >> shift) > 8640000000000000 - epoch_ms THEN
    RAISE invalid_text_representation USING MESSAGE =
      'Snowflake must be from 0, and within its layout; got ' || quote_literal(left(id::text, 64));
  END IF;
  RETURN "ids"._from_ms((id >> shift) + epoch_ms);
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_v7_lower(at timestamptz) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  RETURN ("ids"._time_hex(at) || '70008000000000000000')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_v7_upper(at timestamptz) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  RETURN ("ids"._time_hex(at) || '7fffbfffffffffffffff')::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".uuid_v7(at timestamptz DEFAULT pg_catalog.clock_timestamp()) RETURNS uuid
LANGUAGE plpgsql VOLATILE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  RETURN ("ids"._time_hex(at) || '7' || substr(encode(uuid_send(gen_random_uuid()), 'hex'), 14))::uuid;
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".ulid(at timestamptz DEFAULT pg_catalog.clock_timestamp()) RETURNS text
LANGUAGE plpgsql VOLATILE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
BEGIN
  RETURN "ids".uuid_to_ulid(("ids"._time_hex(at) || left(overlay(overlay(encode(uuid_send(gen_random_uuid()), 'hex') PLACING '' FROM 17 FOR 1) PLACING '' FROM 13 FOR 1), 20))::uuid);
END
$ids$;

CREATE OR REPLACE FUNCTION "ids".nanoid(size int DEFAULT 21) RETURNS text
LANGUAGE plpgsql VOLATILE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
AS $ids$
DECLARE
  parts text[] := '{}';
BEGIN
  IF size NOT BETWEEN 0 AND 1048576 THEN
    RAISE invalid_text_representation USING MESSAGE =
      'size must be from 0 to 1048576; got ' || quote_literal(left(size::text, 64));
  END IF;
  FOR part IN 1..(size + 19) / 20 LOOP
    parts[part] := encode(decode(overlay(overlay(encode(uuid_send(gen_random_uuid()), 'hex') PLACING '' FROM 17 FOR 1) PLACING '' FROM 13 FOR 1), 'hex'), 'base64');
  END LOOP;
  RETURN translate(left(array_to_string(parts, ''), size), '+/', '-_');
END
$ids$;
