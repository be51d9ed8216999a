import pg from 'pg';
import { levy } from './client.ts';

/** Straight to PostgreSQL, behind Levy's back. */
export async function query(text, values = [], url = levy.settings.DATABASE_URL) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}
