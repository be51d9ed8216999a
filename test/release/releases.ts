import { readdirSync, readFileSync } from 'node:fs';

/** Each recorded release has a folder named for its commit. */
export const RELEASES = readdirSync(new URL('.', import.meta.url)).filter((name) => /^[0-9a-f]{7,}$/.test(name));

export const readFixture = (release, name) => readFileSync(new URL(`${release}/${name}`, import.meta.url));

export const readJson = (release, name) => JSON.parse(readFixture(release, name));
