export type { Api } from '#api-types';
export type { ErrorCode, Problem } from '../domain/kernel/errors.ts';
export type { Progress } from '../domain/kernel/runs/run.ts';
export type { BodyOf, Client, Connection, QueryOf, ResultOf } from './client.ts';
export { createClient, Refusal } from './client.ts';
export { SetupError as Unreachable } from './setup-error.ts';
