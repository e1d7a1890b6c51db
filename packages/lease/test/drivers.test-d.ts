import { Cluster, Redis } from 'ioredis';
import { Pool } from 'pg';
import { createClient, createCluster } from 'redis';
import { expectTypeOf, it } from 'vitest';
import type { LeaseStore } from '../src/index.js';
import { postgresStore } from '../src/stores/postgres.js';
import { redisStore } from '../src/stores/redis.js';

it("takes each driver's own types", () => {
  expectTypeOf([
    redisStore(createClient()),
    redisStore(createCluster({ rootNodes: [] })),
    redisStore(new Redis()),
    redisStore(new Cluster([])),
    postgresStore(new Pool()),
  ]).toEqualTypeOf<LeaseStore[]>();
  // @ts-expect-error
  redisStore(new Pool());
});
