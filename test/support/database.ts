import pg from 'pg';
import { levy } from './client.ts';

/** Straight to PostgreSQL, behind Levy's back. */
export async function query(text, values = []) {
  const client = new pg.Client(levy.settings.DATABASE_URL);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}
