// Runs each row's schemas through the frameworks, and prints the results as JSON.
import 'reflect-metadata';
import assert from 'node:assert';
import { sValidator } from '@hono/standard-validator';
import { StandardSchemaSerializerInterceptor, StandardSchemaValidationPipe } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { toJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import { Hono } from 'hono';
import { firstValueFrom, of } from 'rxjs';
import * as v from 'valibot';
import { z } from 'zod';

const t = initTRPC.create();

async function callTrpc(router, input) {
  const req = new Request(
    `http://localhost/user?input=${encodeURIComponent(JSON.stringify(input))}`,
  );
  const response = await fetchRequestHandler({ endpoint: '', req, router });
  return response.ok ? (await response.json()).result.data : response.status;
}

/** Each returns the value that the handler received for `input`, or else the HTTP status. */
const REQUESTS = {
  async tRPC(schema, input) {
    let got;
    const user = t.procedure.input(schema).query((request) => {
      got = request.input;
    });
    return (await callTrpc(t.router({ user }), input)) ?? got;
  },
  async Hono(schema, input) {
    let got;
    const app = new Hono().post('/', sValidator('json', schema), (c) => {
      got = c.req.valid('json');
      return c.text('');
    });
    const headers = { 'content-type': 'application/json' };
    const response = await app.request('/', {
      method: 'POST',
      headers,
      body: JSON.stringify(input),
    });
    return response.ok ? got : response.status;
  },
  NestJS: (schema, input) =>
    new StandardSchemaValidationPipe()
      .transform(input, { type: 'body', schema })
      .catch((error) => error.status ?? 500),
};

const OBJECT_OF = { zod: z.object, valibot: v.object };

/**
 * Each returns what the client received when the handler returned `value`, or else the HTTP status.
 */
const RESPONSES = {
  tRPC: (schema, value) =>
    callTrpc(t.router({ user: t.procedure.output(schema).query(() => value) }), null),
  NestJS(schema, value, library) {
    const serializer = new StandardSchemaSerializerInterceptor(new Reflector(), {
      schema: OBJECT_OF[library]({ id: schema }),
    });
    const context = { getHandler: () => Object, getClass: () => Object };
    return firstValueFrom(serializer.intercept(context, { handle: () => of({ id: value }) })).then(
      ({ id }) => id,
      () => 500,
    );
  },
};

const JSON_SCHEMA = {
  own: (schema, side) => schema['~standard'].jsonSchema[side]({ target: 'draft-07' }),
  zod: (schema, io) => z.toJSONSchema(schema, { io, target: 'draft-07' }),
  valibot: (schema, typeMode) => toJsonSchema(schema, { typeMode, ignoreActions: ['guard'] }),
};

async function runRow({
  definition,
  inputs,
  outputs,
  id,
  sent,
  value,
  router,
  app,
  leak,
  unchecked,
}) {
  const cells = {};
  const bad = ['garbage', '', `${id.slice(0, -1)}!`, 5, null];
  // Text in the right format, which only a checksum or a cipher can reject.
  const forged = id.slice(0, -1) + (id.endsWith('0') ? '1' : '0');
  if (!definition.is(forged)) bad.push(forged);
  for (const library of Object.keys(inputs)) {
    for (const [name, request] of Object.entries(REQUESTS)) {
      const statuses = await Promise.all(bad.map((input) => request(inputs[library], input)));
      cells[`${library} request ${name}`] = [
        (await request(inputs[library], sent)) === value,
        ...new Set(statuses),
      ];
    }
    for (const [name, respond] of Object.entries(RESPONSES)) {
      // NestJS serializes only objects, and a definition describes none.
      if (name === 'NestJS' && library === 'own') continue;
      cells[`${library} response ${name}`] = [
        (await respond(outputs[library], value, library)) === id,
        await respond(outputs[library], 'garbage', library),
      ];
    }
    const takes = new Ajv().compile(JSON_SCHEMA[library](inputs[library], 'input'));
    const gives = new Ajv().compile(JSON_SCHEMA[library](outputs[library], 'output'));
    cells[`${library} schema JSON`] = [takes(sent), takes(5), gives(id), gives('garbage')];
  }
  for (const input of bad) {
    assert.equal(inputs.zod.safeParse(input).error.issues.length, 1);
    assert.equal(v.safeParse(inputs.valibot, input).issues.length, 1);
  }
  if (router) {
    const get = async (text) => {
      const response = await app.request(`/users/${text}`);
      return response.ok ? response.json() : response.status;
    };
    cells['README request tRPC'] = [
      (await callTrpc(router, id)) === id,
      await callTrpc(router, forged),
    ];
    assert.throws(leak, /validator/);
    assert.equal((await unchecked.request(`/${id}`)).status, 500);
    cells['README request Hono'] = [(await get(id)) === id, await get(forged)];
  }
  return cells;
}

const matrix = {};
for (const kind of process.argv.slice(2)) matrix[kind] = await runRow(await import(`./${kind}.js`));
console.log(JSON.stringify(matrix));
