// One Hono route doing one prepared INSERT: no key, no validation, no price, no fee.
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import pg from 'pg';
import { FIELDS } from './baseline.mjs';
import { CONNECTIONS } from './measure.mjs';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: CONNECTIONS });
const text = 'insert into baseline values ($1, $2, $3, $4, $5, $6, $7)';

const app = new Hono().post('/v1/events', async (context) => {
  const event = await context.req.json();
  await pool.query({ name: 'insert', text, values: FIELDS.map((field) => event[field]) });
  return context.json({ id: event.id }, 201);
});

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(`http://127.0.0.1:${port}`));
